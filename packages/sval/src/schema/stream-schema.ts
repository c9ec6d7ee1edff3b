import { streamEntries } from '../data/entries.js';
import { streamNone, streamSome } from '../data/option.js';
import type { Stream } from '../stream/stream.js';
import { Index, type Tag, tags } from '../stream/tag.js';
import { at, enter, leave } from '../stream/trail.js';
import { carrierIn } from './carrier.js';
import { asArray, asMap, asRecord, caseOf, convert, hasNoCase, invalidValue, memberOf, readField } from './check.js';
import { isWide, leafFault } from './leaf.js';
import type { ContainerNode, EnumNode, Field, LeafKind } from './node.js';
import { isAbsent, type Schema } from './schema.js';
import { holdsSensitive, isSensitive, redactedError } from './sensitive.js';

/** Runs `read`, which streams a value of `schema`, and keeps that value's secrets out of what it throws. */
function redacting(schema: Schema, read: () => void): void {
  try {
    read();
  } catch (error) {
    throw holdsSensitive(schema) ? redactedError(schema, error, invalidValue('').path.length) : error;
  }
}

function streamPart(stream: Stream, schema: Schema, value: unknown): void {
  if (stream.recover === undefined) {
    streamSchema(stream, schema, value);
    return;
  }
  const mark = stream.recover(() => streamRoot(stream, schema, value));
  if (mark !== undefined) stream.text(mark);
}

/** Checks and streams a value of a kind that holds no other schema. */
export function streamLeaf(stream: Stream, kind: LeafKind, value: unknown): void {
  const fault = leafFault(kind, value);
  if (fault !== undefined) throw invalidValue(fault);
  if (kind === 'any') stream.value(value);
  else if (kind === 'unit') stream.tag(tags.unit);
  else if (kind === 'char') {
    stream.taggedBegin(tags.char);
    stream.text(value as string);
    stream.taggedEnd(tags.char);
  } else if (isWide(kind)) stream[kind](BigInt(value as bigint));
  else if (kind === 'f32') stream.f32(Math.fround(value as number));
  else stream[kind](value as never);
}

function streamEnum(stream: Stream, node: EnumNode, value: unknown): void {
  // Protobuf decodes a number from a newer peer as itself, even for a closed enum, and that must not fail a log.
  if (
    node.otherwise === undefined &&
    leafFault('i32', value) === undefined &&
    !node.members.some((each) => each.value === value)
  ) {
    stream.i32(value as number);
    return;
  }
  const member = memberOf(node, value);
  if (member === undefined) {
    streamSchema(stream, node.otherwise!, value);
    return;
  }
  stream.enumBegin(undefined, node.name);
  stream.tag(undefined, member.label, new Index(member.value));
  stream.enumEnd(undefined, node.name);
}

function streamField(stream: Stream, field: Field, value: unknown, tag?: Tag): void {
  const { flattened, label, index } = field;
  if (flattened === undefined) {
    stream.recordTupleValueBegin(tag, label, index);
    streamPart(stream, field.schema, value);
    stream.recordTupleValueEnd(tag, label, index);
    return;
  }
  if (flattened.optional && value === undefined) return;
  if (flattened.kind === 'union' && hasNoCase(field.schema, value)) return;
  enter(value, field);
  try {
    if (flattened.kind === 'record') {
      streamFields(stream, flattened.members, asRecord(value));
    } else {
      const chosen = caseOf(flattened.members, value);
      at('value');
      streamField(stream, chosen, (value as { value: unknown }).value, tags.case);
    }
  } finally {
    leave();
  }
}

const skipsNone = ({ schema: { node } }: Field): boolean => node.kind === 'option' && node.skipNone === true;

function streamFieldOf(stream: Stream, field: Field, record: object): void {
  const value = readField(record, field.key);
  if (value !== undefined || !skipsNone(field)) streamField(stream, field, value);
}

function streamFields(stream: Stream, fields: readonly Field[], record: object): void {
  for (const field of fields) {
    at(field.key);
    if (stream.recover === undefined) {
      streamFieldOf(stream, field, record);
      continue;
    }
    const mark = stream.recover(() => redacting(field.schema, () => streamFieldOf(stream, field, record)));
    if (mark === undefined) continue;
    stream.recordTupleValueBegin(undefined, field.label, field.index);
    stream.text(mark);
    stream.recordTupleValueEnd(undefined, field.label, field.index);
  }
}

function streamContainer(stream: Stream, node: ContainerNode, value: unknown, isTagged: boolean): void {
  switch (node.kind) {
    case 'record': {
      const record = asRecord(value);
      const count = node.fields.some((field) => field.flattened || skipsNone(field)) ? undefined : node.fields.length;
      stream.recordTupleBegin(undefined, node.name, undefined, count);
      streamFields(stream, node.fields, record);
      stream.recordTupleEnd(undefined, node.name);
      break;
    }
    case 'tuple': {
      const elements = asArray(value, node.fields.length);
      stream.tupleBegin(undefined, node.name, undefined, elements.length);
      for (const [position, { schema, index }] of node.fields.entries()) {
        at(position);
        stream.tupleValueBegin(undefined, index);
        streamPart(stream, schema, elements[position]);
        stream.tupleValueEnd(undefined, index);
      }
      stream.tupleEnd(undefined, node.name);
      break;
    }
    case 'seq': {
      const elements = asArray(value);
      const { length } = elements;
      // A tag can promise what the elements are, as protobuf's `packed` does, so no mark may stand for one of them.
      const streamElement = isTagged ? streamSchema : streamPart;
      stream.seqBegin(length);
      for (let position = 0; position < length; position++) {
        at(position);
        stream.seqValueBegin();
        streamElement(stream, node.element, elements[position]);
        stream.seqValueEnd();
      }
      stream.seqEnd();
      break;
    }
    case 'map':
      streamEntries(
        stream,
        asMap(value, node.key),
        (key) => streamPart(stream, node.key, key),
        (entry) => streamPart(stream, node.value, entry),
      );
      break;
    case 'union': {
      const { schema, label, index } = caseOf(node.cases, value);
      at('value');
      stream.enumBegin(undefined, node.name);
      stream.taggedBegin(undefined, label, index);
      streamPart(stream, schema, (value as { value: unknown }).value);
      stream.taggedEnd(undefined, label, index);
      stream.enumEnd(undefined, node.name);
    }
  }
}

/** Checks a value against its schema while it streams it. */
export function streamRoot(stream: Stream, schema: Schema, value: unknown): void {
  redacting(schema, () => streamSchema(stream, schema, value));
}

function streamSchema(stream: Stream, schema: Schema, value: unknown): void {
  const { node } = schema;
  const { tags: own } = schema.modifiers;
  // The tag goes outermost, because the others make promises about the value that a mark would not keep.
  const wrappers = isSensitive(schema) && value !== undefined ? [...own, tags.sensitive] : own;
  for (let i = wrappers.length - 1; i >= 0; i--) stream.taggedBegin(wrappers[i]);
  switch (node.kind) {
    case 'lazy':
      streamSchema(stream, node.resolve(), value);
      break;
    case 'custom':
      if (isAbsent(schema, value)) streamNone(stream);
      else
        streamSchema(
          stream,
          carrierIn((stream as { wireFormat?: string }).wireFormat, schema),
          convert(node.encode, value),
        );
      break;
    case 'option':
      if (value === undefined) streamNone(stream);
      else streamSome(stream, () => streamSchema(stream, node.inner, value));
      break;
    case 'enum':
      streamEnum(stream, node, value);
      break;
    case 'record':
    case 'tuple':
    case 'seq':
    case 'map':
    case 'union':
      if (node.kind === 'union' && hasNoCase(schema, value)) {
        stream.null();
        break;
      }
      enter(value, node);
      try {
        streamContainer(stream, node, value, wrappers.length > 0);
      } finally {
        leave();
      }
      break;
    default:
      streamLeaf(stream, node.kind, value);
  }
  for (let i = 0; i < wrappers.length; i++) stream.taggedEnd(wrappers[i]);
}
