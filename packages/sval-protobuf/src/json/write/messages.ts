import { ProtobufError } from '@x/anybuf';
import { type Schema, t } from '@x/sval';
import { describeValue } from '@x/sval/format';
import { defaultMaker } from '../../decode/defaults.js';
import { fromProtobuf } from '../../decode/from-protobuf.js';
import { checkNoCase, checkRecord, checkTuple, deeper } from '../../encode/check.js';
import { inWritingOrder } from '../../encode/field-order.js';
import { convert, located, under } from '../../error-path.js';
import { holderOf, splitUnknown } from '../../extension/holder.js';
import { INLINE } from '../../field-number.js';
import type { UnknownFields } from '../../infer.js';
import { carrierOf, type Member, type Message, type Plan, type PlanOf, stepsTo } from '../../plan/plan.js';
import { planSchema } from '../../plan/plan-schema.js';
import { property } from '../../property.js';
import { schemaOfUrl } from '../../reflect/any-type.js';
import { viewOfExtension } from '../../reflect/extensions.js';
import type { ValueType } from '../../reflect/value-type.js';
import { bareOf, type FieldView, type MessageView, viewOfSchema } from '../../reflect/view.js';
import { STRING_FORMS } from '../string-forms.js';
import { type Append, fieldAppender, fieldWriter } from './fields.js';
import { enumWriter, type Output, quoted, scalarWriter, type Write } from './scalars.js';

function writerOf(type: ValueType): Write {
  if (type.kind === 'scalar') return scalarWriter(type);
  if (type.kind === 'enum') return enumWriter(type);
  // Compiled on first use, since a message may contain itself.
  let write: Write | undefined;
  return (value, output, room) => {
    write ??= messageWriter(type.view());
    return write(value, output, deeper(room));
  };
}

/** Gives what adds the field with a number. */
type AppenderOf = (number: number) => Append;

function memberAppender({ number, plan }: Member, appenderOf: AppenderOf): Append {
  if (number !== INLINE) return appenderOf(number);
  const append = bodyAppender((bareOf(plan) as PlanOf<'message'>).message, appenderOf);
  const mayBeAbsent = plan.kind === 'option' || (bareOf(plan) as PlanOf<'message'>).message.isOpen;
  return (text, value, output, room) => (value === undefined && mayBeAbsent ? text : append(text, value, output, room));
}

function bodyAppender(message: Message, appenderOf: AppenderOf): Append {
  const { form } = message;
  const members = inWritingOrder(message);
  const appenders = members.map((member): Append => {
    const append = memberAppender(member, appenderOf);
    if (form === 'wrapper') return append;
    const { get } = property(form === 'union' ? 'value' : member.key);
    return (text, owner, output, room) => {
      try {
        return append(text, get(owner), output, room);
      } catch (error) {
        throw under(error, stepsTo(message, member));
      }
    };
  });
  if (form === 'union') {
    const cases = new Map<unknown, Append>(members.map(({ key }, index) => [key, appenders[index]!]));
    return (text, value, output, room) => {
      const append = cases.get((value as { case?: unknown } | undefined)?.case);
      if (append === undefined) checkNoCase(value, message);
      return append === undefined ? text : append(text, value, output, room);
    };
  }
  return (before, value, output, room) => {
    if (form === 'record') checkRecord(value);
    else if (form === 'tuple') checkTuple(value, members.length);
    else if (form === 'unit') t.unit.parse(value);
    let text = before;
    for (const append of appenders) text = append(text, value, output, room);
    return text;
  };
}

function appenderOver(
  { message }: MessageView,
  fields: readonly FieldView[],
  make: (field: FieldView) => Append,
): Append {
  const byNumber = new Map(fields.map((field) => [field.number, field]));
  return bodyAppender(message, (number) => make(byNumber.get(number)!));
}

/** The value that the options and conversions of a plan are carried as. */
function lowered(plan: Plan, value: unknown): unknown {
  if (plan.kind === 'custom') return lowered(plan.inner, convert(plan.encode, value));
  return plan.kind === 'option' && value !== undefined ? lowered(plan.inner, value) : value;
}

/** Decodes bytes that a message carries, to be written by the appender or writer of the schema's view. */
function decoded(schema: Schema, bytes: Uint8Array, maxDepth: number): unknown {
  return messageIn(schema, fromProtobuf(schema, bytes, { maxDepth, maxBytes: bytes.length }));
}

/** The value of the message that a root stands for. An absent option is a message with no field set. */
function messageIn(schema: Schema, value: unknown): unknown {
  const plan = planSchema(schema);
  const message = lowered(plan, value);
  return message === undefined && carrierOf(plan).kind === 'option' ? NO_FIELDS : message;
}

const NO_FIELDS = Symbol('no fields');

const appenders = new WeakMap<MessageView, Append>();

/** Adds the fields of a message, and then those of its extensions that the registry has. */
function fieldsAppender(view: MessageView, fields: readonly FieldView[] = view.fields): Append {
  if (!appenders.has(view)) {
    const append = appenderOver(view, fields, (field) => fieldAppender(field, writerOf));
    const withExtensions: Append = (before, value, output, room) => {
      let text = append(before, value, output, room);
      const { $unknown } = value as UnknownFields;
      if ($unknown === undefined || !output.index.extends(view.name)) return text;
      for (const [extension, bytes] of splitUnknown($unknown, (id) => output.index.extension(view.name, id))
        .extensions) {
        const { holder, field } = viewOfExtension(extension);
        text = fieldsAppender(holder, [field])(text, decoded(holderOf(extension), bytes, room), output, room);
      }
      return text;
    };
    appenders.set(view, view.message.keepsUnknown ? withExtensions : append);
  }
  return appenders.get(view)!;
}

/** The plain values of the fields of a well-known type, which are scalars or a list of them. */
function plainFields({ fields }: MessageView, value: unknown): unknown[] {
  checkRecord(value);
  return fields.map(({ links, steps, shape, type }) => {
    const { key, plan } = links[0]!.member;
    const leaf = t[(carrierOf(type.plan) as PlanOf<'scalar'>).leaf] as Schema;
    try {
      const given = property(key).get(value);
      return (shape === 'list' ? t.seq(leaf) : leaf).parse(
        given === undefined ? defaultMaker(bareOf(plan))() : lowered(plan, given),
      );
    } catch (error) {
      throw under(error, steps);
    }
  });
}

function anyWriter(view: MessageView): Write {
  return (value, output, room) => {
    const [typeUrl, bytes] = plainFields(view, value) as [string, Uint8Array];
    if (typeUrl === '' && bytes.length === 0) return '{}';
    const schema = schemaOfUrl(output.index, typeUrl);
    if (schema === undefined) {
      const reason = `the Any holds ${JSON.stringify(typeUrl)}, which is not in the registry. Pass a registry that has it`;
      throw new ProtobufError('INVALID_VALUE', reason);
    }
    const inner = viewOfSchema(schema);
    const text = `{"@type":${quoted(typeUrl)}`;
    try {
      const left = deeper(room);
      const message = decoded(schema, bytes, left);
      if (message === NO_FIELDS) return `${text}}`;
      if (inner.wellKnown) return `${text},"value":${messageWriter(inner)(message, output, left)}}`;
      return `${fieldsAppender(inner)(text, message, output, left)}}`;
    } catch (error) {
      throw under(located(error, schema), view.fields[1]!.steps);
    }
  };
}

/** Writes a message as the value of its one field, or of the one case that is set. */
function bareWriter(view: MessageView): Write {
  const append = appenderOver(view, view.fields, (field) => {
    const write = fieldWriter(field, writerOf, true);
    const isNumber = view.wellKnown === 'Value' && field.number === 2;
    return (text, value, output, room) => {
      const json = write(value, output, room) ?? text;
      if (!isNumber || json[0] !== '"') return json;
      throw new ProtobufError('INVALID_VALUE', `expected a number that JSON has, got ${describeValue(value)}`);
    };
  });
  return (value, output, room) => {
    const json = append('', value, output, room);
    if (json === '') throw new ProtobufError('UNKNOWN_CASE', 'the Value has no kind');
    return json;
  };
}

function createWriter(view: MessageView): Write {
  const { wellKnown } = view;
  if (wellKnown === 'Any') return anyWriter(view);
  if (wellKnown === 'Timestamp' || wellKnown === 'Duration' || wellKnown === 'FieldMask') {
    return (value) => quoted(STRING_FORMS[wellKnown].format(plainFields(view, value)));
  }
  if (wellKnown !== undefined) return bareWriter(view);
  const append = fieldsAppender(view);
  return (value, output, room) => {
    const text = append('', value, output, room);
    return text === '' ? '{}' : `${text}}`;
  };
}

const writers = new WeakMap<MessageView, Write>();

function messageWriter(view: MessageView): Write {
  if (!writers.has(view)) writers.set(view, createWriter(view));
  return writers.get(view)!;
}

/** The JSON of a whole message. Its errors need `located`. */
export function writeMessage(schema: Schema, value: unknown, output: Output, room: number): string {
  const message = messageIn(schema, value);
  return message === NO_FIELDS ? '{}' : messageWriter(viewOfSchema(schema))(message, output, room);
}
