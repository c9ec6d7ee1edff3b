import { entryStep } from '../data/entries.js';
import { SvalError } from '../error.js';
import { describeValue } from '../format/describe.js';
import { at, enter, fromRoot, leave } from '../stream/trail.js';
import { carrierIn } from './carrier.js';
import { asArray, asMap, asRecord, caseOf, convert, hasNoCase, invalidValue, memberOf, readField } from './check.js';
import { isWide, leafFault } from './leaf.js';
import type { ContainerNode } from './node.js';
import { hasNote, isAbsent, type Schema, type StandardProps } from './schema.js';
import { redactedError } from './sensitive.js';

/** Collects wrong values, so that a form can show them all. Without one, the first is thrown. */
type Faults = SvalError[] | undefined;

const MAX_ISSUES = 100;

function parseChild(key: string | number, schema: Schema, value: unknown, faults: Faults): unknown {
  at(key);
  try {
    return parseValue(schema, value, faults);
  } catch (error) {
    const collects = faults !== undefined && faults.length < MAX_ISSUES - 1;
    if (!collects || !(error instanceof SvalError) || error.code !== 'INVALID_VALUE') throw error;
    faults.push(error);
    return undefined;
  }
}

function parseMap(keys: Schema, values: Schema, map: ReadonlyMap<unknown, unknown>, faults: Faults): unknown {
  const parsed = new Map<unknown, unknown>();
  for (const [position, [given, value]] of [...map].entries()) {
    const step = entryStep(given, position);
    const key = parseChild(step, keys, given, faults);
    // A wrong key that was only collected is `undefined`.
    if (key !== undefined && parsed.has(key)) throw invalidValue(`two keys of the map are both ${describeValue(key)}`);
    parsed.set(key, parseChild(step, values, value, faults));
  }
  return parsed;
}

function parseContainer(node: ContainerNode, value: unknown, faults: Faults): unknown {
  switch (node.kind) {
    case 'seq':
      return Array.from(asArray(value), (element, position) => parseChild(position, node.element, element, faults));
    case 'tuple': {
      const elements = asArray(value, node.fields.length);
      return node.fields.map(({ schema }, position) => parseChild(position, schema, elements[position], faults));
    }
    case 'map':
      return parseMap(node.key, node.value, asMap(value, node.key), faults);
    case 'record': {
      const record = asRecord(value);
      const entries = node.fields.map(({ key, schema }) => [
        key,
        parseChild(key, schema, readField(record, key), faults),
      ]);
      return Object.fromEntries(entries.filter(([, field]) => field !== undefined));
    }
    case 'union': {
      const { key, schema } = caseOf(node.cases, value);
      return { case: key, value: parseChild('value', schema, (value as { value: unknown }).value, faults) };
    }
  }
}

function parseValue(schema: Schema, value: unknown, faults: Faults): unknown {
  const { node } = schema;
  if (node.kind === 'union' && hasNote(schema, 'sval.open') && hasNoCase(schema, value)) {
    return { case: undefined, value: undefined };
  }
  switch (node.kind) {
    case 'lazy':
      return parseValue(node.resolve(), value, faults);
    case 'option':
      return value === undefined ? undefined : parseValue(node.inner, value, faults);
    case 'enum':
      return memberOf(node, value)?.key ?? parseValue(node.otherwise!, value, faults);
    case 'custom': {
      if (isAbsent(schema, value)) return undefined;
      // A schema with a carrier for each format converts nothing, so it is checked as the one that people see.
      const source = carrierIn(undefined, schema);
      if (source !== node.inner) return parseValue(source, value, faults);
      if (node.parse !== undefined) return convert(node.parse, value);
      // Faults are not collected in here, because `decode` must never see a half-checked value.
      return convert(node.decode, parseValue(node.inner, convert(node.encode, value), undefined));
    }
    case 'seq':
    case 'tuple':
    case 'map':
    case 'record':
    case 'union':
      enter(value, node);
      try {
        const parsed = parseContainer(node, value, faults);
        const $unknown = hasNote(schema, 'sval.keepsUnknown') ? readField(value as object, '$unknown') : undefined;
        if ($unknown === undefined) return parsed;
        const type = schema.modifiers.annotations['sval.unknownType'] as Schema | undefined;
        return { ...(parsed as object), $unknown: type ? parseChild('$unknown', type, $unknown, faults) : $unknown };
      } finally {
        leave();
      }
    default: {
      const fault = leafFault(node.kind, value);
      if (fault !== undefined) throw invalidValue(fault);
      return isWide(node.kind) ? BigInt(value as bigint) : value;
    }
  }
}

/** Checks a value and returns it as the schema's output type. */
export function parse(schema: Schema, value: unknown): unknown {
  try {
    return fromRoot(undefined, () => parseValue(schema, value, undefined));
  } catch (error) {
    throw redactedError(schema, error);
  }
}

/** As {@link parse}, with the result that Standard Schema asks for. */
export function validate(schema: Schema, input: unknown): ReturnType<StandardProps<unknown, unknown>['validate']> {
  const faults: SvalError[] = [];
  try {
    const value = fromRoot(undefined, () => parseValue(schema, input, faults));
    if (faults.length === 0) return { value };
  } catch (error) {
    if (!(error instanceof SvalError) || error.code === 'INVALID_SCHEMA') throw error;
    faults.push(error);
  }
  const shown = faults.map((fault) => redactedError(schema, fault));
  return { issues: shown.map(({ reason, path }) => ({ message: reason, path })) };
}
