import { Index, type Stream, tags } from '@x/sval';
import { type SignatureShape, SVAL_KINDS, type TypeNode } from '../type/node.js';
import { entriesOf } from '../value/dictionary.js';

function streamStruct(stream: Stream, members: readonly TypeNode[], tuple: readonly unknown[]): void {
  stream.tupleBegin(undefined, undefined, undefined, members.length);
  for (const [position, member] of members.entries()) {
    const index = Index.offset(position);
    stream.tupleValueBegin(undefined, index);
    streamValue(stream, member, tuple[position]);
    stream.tupleValueEnd(undefined, index);
  }
  stream.tupleEnd();
}

function streamArray(stream: Stream, element: TypeNode, list: readonly unknown[]): void {
  stream.seqBegin(list.length);
  for (const value of list) {
    stream.seqValueBegin();
    streamValue(stream, element, value);
    stream.seqValueEnd();
  }
  stream.seqEnd();
}

function streamDict(stream: Stream, keys: TypeNode, values: TypeNode, dict: unknown): void {
  const entries = entriesOf(dict);
  stream.mapBegin(entries.length);
  for (const [key, value] of entries) {
    stream.mapKeyBegin();
    streamValue(stream, keys, key);
    stream.mapKeyEnd();
    stream.mapValueBegin();
    streamValue(stream, values, value);
    stream.mapValueEnd();
  }
  stream.mapEnd();
}

function streamMaybe(stream: Stream, element: TypeNode, value: unknown): void {
  if (value === undefined) {
    stream.value(undefined);
    return;
  }
  const index = Index.offset(1);
  stream.taggedBegin(tags.some, 'Some', index);
  streamValue(stream, element, element.shape.kind === 'maybe' ? (value as unknown[])[0] : value);
  stream.taggedEnd(tags.some, 'Some', index);
}

/** Streams a decoded value with the widths that its signature gives. */
export function streamValue(stream: Stream, type: TypeNode, value: unknown): void {
  const shape = type.shape as SignatureShape;
  switch (shape.kind) {
    case 'basic':
      // A descriptor describes itself, as a nested variant does.
      stream[shape.code === 'h' ? 'value' : SVAL_KINDS[shape.code]](value as never);
      break;
    case 'variant':
      stream.value(value);
      break;
    case 'maybe':
      streamMaybe(stream, shape.element, value);
      break;
    case 'array':
      if (shape.asBytes) stream.binary(value as Uint8Array);
      else streamArray(stream, shape.element, value as unknown[]);
      break;
    case 'dict':
      streamDict(stream, shape.key, shape.value, value);
      break;
    default:
      streamStruct(stream, shape.members, value as unknown[]);
  }
}
