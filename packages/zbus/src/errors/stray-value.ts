import { ZbusError } from './zbus-error.js';

const members = /* @__PURE__ */ new WeakMap<Error, string>();

/** The error for a value of a method, signal or property that does not have its declared type. */
export function strayValue(member: string, message: string, options?: ErrorOptions): ZbusError {
  const error = new ZbusError('SIGNATURE_MISMATCH', message, options);
  members.set(error, member);
  return error;
}

/** How many members are remembered as printed. A peer has a say in some of their names. */
const MAX_PRINTED = 1024;

/**
 * Makes the `onError` of a connection that was given none. A service that strays from its definition does so on every
 * read, and no stack shows why, so that gets one line for each member.
 */
export function errorPrinter(): (error: Error) => void {
  const printed = new Set<string>();
  return (error) => {
    const code = error instanceof ZbusError ? error.code : undefined;
    if (code !== 'SIGNATURE_MISMATCH' && code !== 'INVALID_DEFINITION') return console.error(error);
    const member = members.get(error) ?? error.message;
    if (printed.has(member)) return;
    if (printed.size === MAX_PRINTED) printed.clear();
    printed.add(member);
    console.error(`zbus: ${error.message}`);
  };
}
