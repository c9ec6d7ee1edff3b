import { ProtobufError } from '@x/anybuf';
import { type Path, type Schema, SvalError } from '@x/sval';
import { redactFault } from '@x/sval/format';
import { once } from './once.js';

// A codec keeps no path while it runs. Each level adds its step to an error on the way out, innermost first.
const trailOf = /* @__PURE__ */ once((_: object): (string | number)[] => []);

const isOurs = (error: unknown): error is ProtobufError | SvalError =>
  error instanceof ProtobufError || error instanceof SvalError;

/** Notes that an error happened under `steps`, and returns it to be thrown again. */
export function under(error: unknown, steps: Path): unknown {
  if (isOurs(error)) trailOf(error).push(...steps.toReversed());
  return error;
}

/**
 * The error to show the caller: a `ProtobufError` with the whole path, or a foreign error as it is. It shows nothing of
 * the values that `schema`, which is that of the root, marks as sensitive.
 */
export function located(error: unknown, schema?: Schema): unknown {
  if (isOurs(error)) {
    const path = [...trailOf(error).splice(0).reverse(), ...error.path];
    const whole = { ...error, path, cause: error.cause };
    const shown = schema && redactFault(schema, whole);
    const place = shown ? { ...error, ...shown } : whole;
    if (error instanceof ProtobufError) return new ProtobufError(error.code, place.reason, place);
    if (error.code === 'INVALID_SCHEMA') return error;
    const code = error.code === 'TOO_DEEP' || error.code === 'CYCLE' ? 'TOO_DEEP' : 'INVALID_VALUE';
    return new ProtobufError(code, place.reason, place);
  }
  // With a limit raised far enough, the engine's own limit comes first.
  const message = error instanceof Error ? error.message : '';
  if (/^(Maximum call stack size exceeded|too much recursion)/.test(message)) {
    return new ProtobufError('TOO_DEEP', 'messages nest deeper than the call stack allows', { cause: error });
  }
  if (/^(Map maximum size exceeded|Invalid (array|string) length|Cannot create a string longer)/.test(message)) {
    return new ProtobufError('TOO_LARGE', 'a field is larger than the engine allows', { cause: error });
  }
  return error;
}

/** The step in a path for a map's entry: its key where that can be shown, and otherwise its position. */
export function keyStep(key: unknown, position: number): string | number {
  if (typeof key === 'string' || typeof key === 'number') return key;
  return typeof key === 'bigint' ? `${key}` : position;
}

/** Runs a conversion of a custom schema, which refuses a value by throwing anything. */
export function convert(conversion: (value: unknown) => unknown, value: unknown): unknown {
  try {
    return conversion(value);
  } catch (cause) {
    throw new ProtobufError('INVALID_VALUE', cause instanceof Error ? cause.message : String(cause), { cause });
  }
}
