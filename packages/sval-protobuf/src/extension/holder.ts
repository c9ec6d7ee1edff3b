import { ProtobufError } from '@x/anybuf';
import { makeTag, WireReader, WireType, WireWriter } from '@x/anybuf/wire';
import { type Schema, t } from '@x/sval';
import { defaultOf } from '../annotations.js';
import { toProtobuf } from '../encode/to-protobuf.js';
import { INLINE } from '../field-number.js';
import { message } from '../message/message.js';
import { type Plan, rootMessage } from '../plan/plan.js';
import { planSchema } from '../plan/plan-schema.js';
import type { Extension } from './define-extension.js';

// An extension stays encoded in `$unknown`. It is read and written as the one field of a message of its own, its holder.

const holders = new WeakMap<Extension, Schema>();

/** The key of an extension in its holder, which is also its name in ProtoJSON and the text format. */
export function keyOf({ name }: Extension): string {
  return `[${name}]`;
}

function declares(plan: Plan, number: number): boolean {
  return rootMessage(plan).members.some((member) =>
    member.number === INLINE ? declares(member.plan, number) : member.number === number,
  );
}

/** Refuses an extension that would be dropped, or would take the place of a field. Its message may be lazy until now. */
function checkExtendee({ extendee, name, number }: Extension): void {
  const plan = planSchema(extendee as Schema);
  const refuse = (reason: string): never => {
    throw new ProtobufError('INVALID_ARGUMENT', `the extension ${name} ${reason}`);
  };
  if (!rootMessage(plan).keepsUnknown) refuse('needs a pb.message, because other schemas drop unknown fields');
  if (declares(plan, number)) refuse(`has the number ${number}, which a field of its message has too`);
}

/** The message whose only field is the extension. */
export function holderOf(extension: Extension): Schema {
  if (!holders.has(extension)) {
    checkExtendee(extension);
    const { field } = extension;
    const hasOwnPresence = field.node.kind === 'seq' || field.node.kind === 'option' || defaultOf(field);
    holders.set(extension, message({ [keyOf(extension)]: hasOwnPresence ? field : t.option(field) }));
  }
  return holders.get(extension)!;
}

// A message set has each extension in a group 1, with the extension's number in field 2 and its message in field 3.
const ITEM = 11;
const ITEM_END = 12;
const ITEM_NUMBER = 16;
const ITEM_MESSAGE = 26;

/** The number and the message of the item whose group has been entered. */
function readItem(reader: WireReader): { number: number; bytes: Uint8Array } {
  const mark = reader.beginGroup(ITEM);
  const item = { number: 0, bytes: new Uint8Array(0) };
  while (!reader.done) {
    const tag = reader.tag();
    if (tag === ITEM_NUMBER) item.number = reader.uint32(true);
    else if (tag === ITEM_MESSAGE) item.bytes = reader.bytes();
    else reader.skip(tag, true);
  }
  reader.endMessage(mark);
  return item;
}

/** The fields of a `$unknown`, sorted by whose they are. */
export interface SplitUnknown {
  /** Each extension that occurs, in the order of their numbers, with the bytes of its holder. */
  readonly extensions: readonly (readonly [Extension, Uint8Array])[];
  /** The other fields. */
  readonly rest: Uint8Array;
}

/** Takes the extensions that `find` knows by their number out of a `$unknown`. */
export function splitUnknown(unknown: unknown, find: (number: number) => Extension | undefined): SplitUnknown {
  const bytes = unknown === undefined ? new Uint8Array(0) : t.binary.parse(unknown);
  const reader = new WireReader(bytes, { maxBytes: bytes.length, maxDepth: Number.MAX_SAFE_INTEGER });
  const rest = new WireWriter();
  const found = new Map<Extension, WireWriter>();
  const writerOf = (extension: Extension): WireWriter =>
    found.get(extension) ?? found.set(extension, new WireWriter()).get(extension)!;
  while (!reader.done) {
    const start = reader.offset;
    const tag = reader.tag();
    const item = tag === ITEM ? readItem(reader) : reader.skip(tag, true);
    const inItem = item && find(item.number);
    if (item && inItem?.isMessageSet) writerOf(inItem).tag(item.number, WireType.LEN).bytes(item.bytes);
    else {
      const extension = find(tag >>> 3);
      (extension ? writerOf(extension) : rest).raw(reader.viewFrom(start));
    }
  }
  const extensions = Array.from(found, ([extension, writer]) => [extension, writer.toBytes()] as const);
  return { extensions: extensions.sort(([a], [b]) => a.number - b.number), rest: rest.toBytes() };
}

/** Appends an extension to the unknown fields in `writer`, given the value of its holder. */
export function writeExtension(writer: WireWriter, extension: Extension, holder: unknown, maxDepth?: number): void {
  const bytes = toProtobuf(holderOf(extension), holder, { maxDepth });
  const reader = new WireReader(bytes, { maxBytes: bytes.length });
  if (!extension.isMessageSet || reader.done || reader.tag() !== makeTag(extension.number, WireType.LEN))
    writer.raw(bytes);
  else
    writer
      .uint32(ITEM)
      .uint32(ITEM_NUMBER)
      .uint32(extension.number)
      .uint32(ITEM_MESSAGE)
      .bytes(reader.bytes())
      .uint32(ITEM_END);
}
