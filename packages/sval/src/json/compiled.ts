import { isBytes } from '../data/classify.js';
import { generate } from '../format/generate.js';
import { asArray, asMap, hasNoCase, isRecord, readField } from '../schema/check.js';
import { leafFault } from '../schema/leaf.js';
import type { Schema, SchemaValue } from '../schema/schema.js';
import { shortestF32 } from '../stream/float.js';
import { fromRoot, remainingDepth } from '../stream/trail.js';
import { generalJson } from './general.js';
import { escapeText } from './quote.js';
import { endRun } from './run.js';
import { writerSource } from './source.js';

/** Writes a value with `depth` more levels allowed. It throws on any fault, and leaves naming it to the stream. */
type Writer = (value: unknown, depth: number) => string | undefined;

/** What generated code may call. */
const RUNTIME = {
  asArray,
  asMap,
  endRun,
  escapeText,
  hasNoCase,
  isBytes,
  isRecord,
  leafFault,
  readField,
  shortestF32,
  general: (value: unknown, depth: number) => fromRoot({ maxDepth: depth }, () => generalJson(value)),
  fail(): never {
    throw new TypeError('the value does not match its schema');
  },
};

const writers = new WeakMap<Schema, Writer | undefined>();

function compile(schema: Schema): Writer | undefined {
  const { source, constants } = writerSource(schema);
  return generate(source, { ...RUNTIME, constants });
}

/** The JSON of data with a schema, by code made for that schema where the runtime allows that. */
export function compiledJson(bound: SchemaValue): string | undefined {
  const { schema, value } = bound;
  let writer = writers.get(schema);
  if (writer === undefined && !writers.has(schema)) {
    writer = compile(schema);
    writers.set(schema, writer);
  }
  const depth = remainingDepth() - 1;
  if (writer === undefined || depth < 0) return generalJson(bound);
  try {
    return writer(value, depth);
  } catch {
    // The stream meets the same fault, and knows the path to it.
    return generalJson(bound);
  }
}
