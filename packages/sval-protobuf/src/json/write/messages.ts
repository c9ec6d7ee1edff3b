import { ProtobufError } from '@x/anybuf';
import { type Schema, t } from '@x/sval';
import { describeValue } from '@x/sval/format';
import { fromProtobuf } from '../../decode/from-protobuf.js';
import { checkRecord, deeper } from '../../encode/check.js';
import { located, under } from '../../error-path.js';
import { holderOf, splitUnknown } from '../../extension/holder.js';
import type { UnknownFields } from '../../infer.js';
import { carrierOf, type PlanOf } from '../../plan/plan.js';
import { planSchema } from '../../plan/plan-schema.js';
import { property } from '../../property.js';
import { requireType } from '../../reflect/any-type.js';
import { viewOfExtension } from '../../reflect/extensions.js';
import type { ValueType } from '../../reflect/value-type.js';
import { type FieldView, type MessageView, viewOfSchema } from '../../reflect/view.js';
import { CLOSE_OBJECT, OPEN_OBJECT } from '../punctuation.js';
import { STRING_FORMS } from '../string-forms.js';
import { bodyWriter } from './body.js';
import { ABSENT, fieldWriter, lowered } from './fields.js';
import type { Output, Write } from './output.js';
import { enumWriter, scalarWriter } from './scalars.js';

function writerOf(type: ValueType): Write {
  if (type.kind === 'scalar') return scalarWriter(type);
  if (type.kind === 'enum') return enumWriter(type);
  // Compiled on first use, since a message may contain itself.
  let write: Write | undefined;
  return (output, value, room) => {
    write ??= messageWriter(type.view());
    write(output, value, deeper(room));
  };
}

const fieldsWriters = new WeakMap<MessageView, Write>();

/** Writes the fields of a message into an object that is open. */
function fieldsWriter(view: MessageView, fields: readonly FieldView[] = view.fields): Write {
  if (!fieldsWriters.has(view)) {
    fieldsWriters.set(
      view,
      bodyWriter(view.message, fields, (field) => fieldWriter(field, writerOf)),
    );
  }
  return fieldsWriters.get(view)!;
}

/** Decodes a message that another one carries as bytes, and hands it to `write` unless it is absent. */
function writeCarried(output: Output, schema: Schema, bytes: Uint8Array, room: number, write: Write): void {
  const { memory } = output;
  const { spent } = memory;
  try {
    memory.spendOn(schema, bytes, room);
    const message = lowered(
      planSchema(schema),
      fromProtobuf(schema, bytes, { maxDepth: room, maxBytes: bytes.length }),
    );
    if (message !== ABSENT) write(output, message, room);
    memory.spent = spent;
  } catch (error) {
    throw located(error, schema);
  }
}

/** Writes those extensions of a message that the registry has. */
function writeExtensions(output: Output, { name, message }: MessageView, value: unknown, room: number): void {
  const { index } = output.settings;
  if (!message.keepsUnknown || !index.extends(name)) return;
  const { extensions } = splitUnknown((value as UnknownFields).$unknown, (number) => index.extension(name, number));
  for (const [extension, bytes] of extensions) {
    const { holder, field } = viewOfExtension(extension);
    writeCarried(output, holderOf(extension), bytes, room, fieldsWriter(holder, [field]));
  }
}

/** The plain values of the fields of a well-known type, which are scalars or a list of them. */
function plainFields({ fields }: MessageView, value: unknown): unknown[] {
  checkRecord(value);
  return fields.map(({ links, steps, shape, type }) => {
    const { key, plan } = links[0]!.member;
    const leaf = t[(carrierOf(type.plan) as PlanOf<'scalar'>).leaf] as Schema;
    try {
      const given = property(key).get(value);
      if (given === undefined) return shape === 'list' ? [] : type.zero();
      return (shape === 'list' ? t.seq(leaf) : leaf).parse(lowered(plan, given));
    } catch (error) {
      throw under(error, steps);
    }
  });
}

function anyWriter(view: MessageView): Write {
  return (output, value, room) => {
    const [typeUrl, bytes] = plainFields(view, value) as [string, Uint8Array];
    if (typeUrl === '' && bytes.length === 0) return output.ascii('{}');
    const schema = requireType(output.settings.index, typeUrl);
    const inner = viewOfSchema(schema);
    output.ascii('{"@type":');
    output.string(typeUrl);
    try {
      writeCarried(output, schema, bytes, deeper(room), (_, message, left) => {
        if (inner.wellKnown !== undefined) output.ascii(',"value":');
        (inner.wellKnown ? messageWriter(inner) : fieldsWriter(inner))(output, message, left);
        writeExtensions(output, inner, message, left);
      });
    } catch (error) {
      throw under(error, view.fields[1]!.steps);
    }
    output.character(CLOSE_OBJECT);
  };
}

/** Writes a message as the value of its one field, or of the one case that is set. */
function bareWriter({ message, fields, wellKnown }: MessageView): Write {
  const writeBody = bodyWriter(message, fields, (field) => {
    const write = fieldWriter(field, writerOf, true);
    if (wellKnown !== 'Value' || field.number !== 2) return write;
    return (output, value, room) => {
      if (typeof value !== 'number' || Number.isFinite(value)) return write(output, value, room);
      throw new ProtobufError('INVALID_VALUE', `expected a number that JSON has, got ${describeValue(value)}`);
    };
  });
  return (output, value, room) => {
    const start = output.length;
    writeBody(output, value, room);
    if (output.length === start) throw new ProtobufError('UNKNOWN_CASE', 'the Value has no kind');
  };
}

function createWriter(view: MessageView): Write {
  const { wellKnown } = view;
  if (wellKnown === 'Any') return anyWriter(view);
  if (wellKnown === 'Timestamp' || wellKnown === 'Duration' || wellKnown === 'FieldMask') {
    return (output, value) => output.string(STRING_FORMS[wellKnown].format(plainFields(view, value)));
  }
  if (wellKnown !== undefined) return bareWriter(view);
  const writeFields = fieldsWriter(view);
  return (output, value, room) => {
    output.character(OPEN_OBJECT);
    writeFields(output, value, room);
    if (output.settings.index.hasExtensions) writeExtensions(output, view, value, room);
    output.character(CLOSE_OBJECT);
  };
}

const writers = new WeakMap<MessageView, Write>();

function messageWriter(view: MessageView): Write {
  if (!writers.has(view)) writers.set(view, createWriter(view));
  return writers.get(view)!;
}

/** Writes a whole message. An absent option is a message with no field set. Errors need `located`. */
export function writeMessage(output: Output, schema: Schema, value: unknown, room: number): void {
  const message = lowered(planSchema(schema), value);
  if (message === ABSENT) output.ascii('{}');
  else messageWriter(viewOfSchema(schema))(output, message, room);
}
