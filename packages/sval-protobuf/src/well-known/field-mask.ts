import { ProtobufError } from '@x/anybuf';
import type { InferInput, Schema } from '@x/sval';
import { describeValue } from '@x/sval/format';
import { located } from '../error-path.js';
import type { InferProtobuf } from '../infer.js';
import type { MessageInit } from '../message/infer.js';
import { parseMessage } from '../message/parse.js';
import { fromPlain, toPlain } from '../reflect/plain.js';
import { type FieldView, type MessageView, viewOfSchema } from '../reflect/view.js';
import { FieldMask } from './wrappers.js';

/** The fields that a mask names in one message. One that has no selection of its own is named as a whole. */
type Selection = Map<FieldView, Selection | undefined>;

/** As deep as a message may be by default. */
const MAX_STEPS = 100;

function fieldsOnPath(root: MessageView, path: string): FieldView[] {
  const refuse = (reason: string): never => {
    throw new ProtobufError('INVALID_ARGUMENT', `the mask has the path ${describeValue(path)}, but ${reason}`);
  };
  const names = path.split('.', MAX_STEPS + 1);
  if (names.length > MAX_STEPS) refuse(`a path has at most ${MAX_STEPS} parts`);
  let outer: FieldView | undefined;
  return names.map((name) => {
    let view = root;
    if (outer !== undefined) {
      const { shape, type } = outer;
      view = shape === 'single' && type.kind === 'message' ? type.view() : refuse(`${outer.name} is no single message`);
    }
    outer = view.fieldNamed(name);
    if (outer !== undefined) return outer;
    const meant = view.fields.find(({ jsonName }) => jsonName === name);
    return refuse(
      `${view.name ?? 'the message'} has no field ${describeValue(name)}${meant ? `. Write ${meant.name}` : ''}`,
    );
  });
}

function select(selection: Selection, [field, ...rest]: readonly FieldView[]): void {
  if (rest.length === 0) selection.set(field!, undefined);
  else {
    if (!selection.has(field!)) selection.set(field!, new Map());
    const inner = selection.get(field!);
    if (inner !== undefined) select(inner, rest);
  }
}

/** A new plain message, with the selected fields of `source` and all the others of `target`. */
function merged(view: MessageView, selection: Selection, source: unknown, target: unknown): unknown {
  let result = view.create();
  const copy = (field: FieldView, value: unknown): void => {
    if (value !== undefined) result = field.set(result, value);
  };
  const valueIn = (field: FieldView, message: unknown): unknown =>
    message === undefined ? message : field.get(message);
  for (const field of view.fields) {
    // This comes first, so that a case from the source replaces whichever case of its oneof the target has.
    const inner = selection.get(field);
    const own = valueIn(field, target);
    if (!selection.has(field)) copy(field, own);
    else if (inner !== undefined && own !== undefined && valueIn(field, source) === undefined) {
      copy(field, merged(viewIn(field), inner, undefined, own));
    }
  }
  for (const [field, inner] of selection) {
    const given = valueIn(field, source);
    if (given !== undefined) copy(field, inner ? merged(viewIn(field), inner, given, valueIn(field, target)) : given);
  }
  const $unknown = view.message.keepsUnknown ? (target as { $unknown?: unknown } | undefined)?.$unknown : undefined;
  return $unknown === undefined ? result : Object.assign(result as object, { $unknown });
}

const viewIn = ({ type }: FieldView): MessageView => (type as Extract<FieldView['type'], { kind: 'message' }>).view();

/**
 * Gives a new message that has the fields of `source` that the mask names. Without a `target` the other fields are not
 * set, which answers a read mask. With one they are those of `target`, unknown fields included, which carries out an
 * update mask: a named field is replaced as a whole, and cleared if `source` does not have it.
 *
 * Paths have the names of the `.proto` file, such as `item.unit_price`. The mask `*` names every field, and a mask with
 * no paths names none.
 *
 * @throws ProtobufError with the code `INVALID_ARGUMENT` if a path names no field, or leads into a list or a map.
 * @example
 * ```ts
 * import { t } from '@x/sval';
 * import { pb } from '@x/sval-protobuf';
 * import { applyFieldMask } from '@x/sval-protobuf/well-known';
 *
 * const User = pb.message({ displayName: t.text, age: t.u32 });
 * const stored = { displayName: 'Ada', age: 36 };
 * console.log(applyFieldMask(User, { paths: ['display_name'] }, { displayName: 'Ada L.' }, stored));
 * // { displayName: 'Ada L.', age: 36 }
 * ```
 */
export function applyFieldMask<S extends Schema>(
  schema: S,
  mask: MessageInit<FieldMask>,
  source: InferInput<S> | InferProtobuf<S>,
  target?: InferInput<S> | InferProtobuf<S>,
): InferProtobuf<S> {
  const { paths } = parseMessage(FieldMask, mask);
  try {
    const view = viewOfSchema(schema);
    const selection: Selection = new Map();
    for (const path of paths) {
      if (path === '*') for (const field of view.fields) select(selection, [field]);
      else select(selection, fieldsOnPath(view, path));
    }
    const base = target === undefined ? undefined : toPlain(schema, target);
    return fromPlain(schema, merged(view, selection, toPlain(schema, source), base)) as InferProtobuf<S>;
  } catch (error) {
    throw located(error, schema);
  }
}
