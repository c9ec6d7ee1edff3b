import { className } from '../format/describe.js';
import type { Stream } from '../stream/stream.js';
import { type Tag, tags } from '../stream/tag.js';
import { at, currentKey, enter, leave } from '../stream/trail.js';
import { isValue, type Value } from '../stream/value.js';
import { classify, type ObjectKind, viewName } from './classify.js';
import { streamEntries } from './entries.js';
import { streamBigint, streamNumber } from './number.js';
import { streamNone } from './option.js';

type NumberMethod = 'i8' | 'u16' | 'i16' | 'u32' | 'i32' | 'f32' | 'f64' | 'u64' | 'i64';

const ELEMENT_METHODS: ReadonlyMap<string, NumberMethod> = new Map([
  ['Int8Array', 'i8'],
  ['Uint16Array', 'u16'],
  ['Int16Array', 'i16'],
  ['Uint32Array', 'u32'],
  ['Int32Array', 'i32'],
  ['Float16Array', 'f32'],
  ['Float32Array', 'f32'],
  ['Float64Array', 'f64'],
  ['BigUint64Array', 'u64'],
  ['BigInt64Array', 'i64'],
]);

/** A getter's exception is thrown again from `stream.value`, where a tolerant stream can mark that one place. */
function readProperty(owner: object, key: string | number): unknown {
  try {
    return (owner as Record<string, unknown>)[key];
  } catch (error) {
    const failure: Value = {
      streamTo() {
        throw error;
      },
    };
    return failure;
  }
}

function streamElements(stream: Stream, elements: readonly unknown[]): void {
  const { length } = elements;
  stream.seqBegin(length);
  for (let i = 0; i < length; i++) {
    at(i);
    stream.seqValueBegin();
    stream.value(readProperty(elements, i));
    stream.seqValueEnd();
  }
  stream.seqEnd();
}

function streamMap(stream: Stream, map: ReadonlyMap<unknown, unknown>): void {
  const streamChild = (child: unknown): void => stream.value(child);
  streamEntries(stream, map, streamChild, streamChild);
}

function streamProperties(stream: Stream, owner: object, keys: readonly string[], tag?: Tag): void {
  const label = className(owner);
  stream.recordBegin(tag, label, undefined, keys.length);
  for (const key of keys) {
    at(key);
    stream.recordValueBegin(undefined, key);
    stream.value(readProperty(owner, key));
    stream.recordValueEnd(undefined, key);
  }
  stream.recordEnd(tag, label);
}

function errorKeys(error: object): string[] {
  const hidden = ['stack', 'cause', 'errors'].filter((key) => key in error);
  return [...new Set(['name', 'message', ...hidden, ...Object.keys(error)])];
}

function streamView(stream: Stream, view: ArrayBufferView): void {
  const method = ELEMENT_METHODS.get(viewName(view));
  if (method === undefined) {
    stream.binary(new Uint8Array(view.buffer, view.byteOffset, view.byteLength));
    return;
  }
  const elements = view as unknown as readonly never[];
  stream.seqBegin(elements.length);
  for (const element of elements) {
    stream.seqValueBegin();
    stream[method](element);
    stream.seqValueEnd();
  }
  stream.seqEnd();
}

function streamByKind(stream: Stream, value: object, kind: ObjectKind): void {
  if (kind === 'array') streamElements(stream, value as unknown[]);
  else if (kind === 'map') streamMap(stream, value as Map<unknown, unknown>);
  else if (kind === 'set') streamElements(stream, [...(value as Set<unknown>)]);
  else if (kind === 'error') streamProperties(stream, value, errorKeys(value), tags.error);
  else if (kind === 'view') streamView(stream, value as ArrayBufferView);
  else if (kind === 'buffer') stream.binary(new Uint8Array(value as ArrayBuffer));
  else if (kind === 'boxed') stream.value(value.valueOf());
  else streamProperties(stream, value, Object.keys(value));
}

// As in JSON.stringify, the result of `toJSON` is not asked for a `toJSON` of its own.
function streamReplacement(stream: Stream, owner: object, kind: ObjectKind, replacement: unknown): void {
  if (replacement === owner) {
    streamByKind(stream, owner, kind);
  } else if (kind === 'date' && typeof replacement === 'string') {
    stream.taggedBegin(tags.date);
    stream.text(replacement);
    stream.taggedEnd(tags.date);
  } else if (typeof replacement === 'object' && replacement !== null && !isValue(replacement)) {
    streamByKind(stream, replacement, classify(replacement));
  } else {
    stream.value(replacement);
  }
}

function streamObject(stream: Stream, value: object): void {
  const key = currentKey();
  enter(value);
  try {
    if (isValue(value)) {
      value.streamTo(stream);
      return;
    }
    const kind = classify(value);
    // A Buffer's `toJSON` would hide from binary formats that it is bytes.
    const toJSON = kind === 'view' ? undefined : (value as { toJSON?: unknown }).toJSON;
    if (typeof toJSON === 'function') streamReplacement(stream, value, kind, toJSON.call(value, String(key ?? '')));
    else streamByKind(stream, value, kind);
  } finally {
    leave();
  }
}

/** Streams anything. Each child goes through `stream.value`, so that a stream can step in at any place. */
export function streamData(stream: Stream, value: unknown): void {
  if (typeof value === 'string') stream.text(value);
  else if (typeof value === 'number') streamNumber(stream, value);
  else if (typeof value === 'boolean') stream.bool(value);
  else if (typeof value === 'bigint') streamBigint(stream, value);
  else if (value === null) stream.null();
  else if (typeof value === 'object') streamObject(stream, value);
  else if (typeof value === 'function' && 'toJSON' in value) streamObject(stream, value);
  else streamNone(stream);
}
