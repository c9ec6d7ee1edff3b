import { defaultCode, recordCode } from '../../decode/generated.js';
import { INLINE } from '../../field-number.js';
import { bareOf, carrierOf, type Message } from '../../plan/plan.js';
import type { FieldView, MessageView } from '../../reflect/view.js';
import { constant, link } from '../../source.js';

/**
 * What has been read of a message. First comes each field's value, which is `null` if it has none and `undefined` if its
 * key has not come. Then comes, for each `oneof`, the position of the case that is set.
 */
export type Values = unknown[];

/** Makes the plain message of what has been read. */
export type Build = (values: Values) => unknown;

/** The place in {@link Values} of each `oneof`. */
export function oneofSlotsOf({ fields }: MessageView): Map<Message | undefined, number> {
  const slots = new Map<Message | undefined, number>();
  for (const { oneof } of fields) if (oneof && !slots.has(oneof)) slots.set(oneof, fields.length + slots.size);
  return slots;
}

/** Whether a field is as those of a `.proto` file are: a property or the case of a `oneof`, with its value as read. */
function isUsual({ links, oneof, shape }: FieldView): boolean {
  if (shape === 'list' && bareOf(links.at(-1)!.member.plan).kind === 'map') return false;
  return links.length === 1 || (links.length === 2 && oneof !== undefined && links[0]!.member.plan.kind === 'message');
}

/** An object literal is far cheaper than filling an object in. */
function builderCode(view: MessageView): string {
  const oneofSlots = oneofSlotsOf(view);
  const positions = new Map(view.fields.map(({ number, position }) => [number, position]));
  const keys = constant(view.fields.map(({ links }) => links.at(-1)!.member.key));
  const { members } = view.message;
  const results = members.map(({ number, plan }) => {
    const carrier = carrierOf(plan);
    if (carrier.kind !== 'message' || number !== INLINE) {
      const otherwise = carrier.kind === 'option' ? 'undefined' : defaultCode(carrier);
      return `values[${positions.get(number)}] ?? ${otherwise}`;
    }
    const chosen = `{ case: ${keys}[held], value: values[held] ?? undefined }`;
    const none = '{ case: undefined, value: undefined }';
    return `(held = values[${oneofSlots.get(carrier.message)}]) === undefined ? ${none} : ${chosen}`;
  });
  return `(values) => { let held, record; return ${recordCode(members, results, 'record')}; }`;
}

/** The builder of a message. */
export function builderOf(view: MessageView): Build {
  const { message, fields, create } = view;
  const oneofSlots = oneofSlotsOf(view);
  const fillIn: Build = (values) => {
    let built = create();
    for (const { position, oneof, set } of fields) {
      const value = values[position] ?? undefined;
      if (oneof ? values[oneofSlots.get(oneof)!] === position : value !== undefined) built = set(built, value);
    }
    return built;
  };
  return (message.form === 'record' && fields.every(isUsual) && link<Build>(() => builderCode(view))) || fillIn;
}
