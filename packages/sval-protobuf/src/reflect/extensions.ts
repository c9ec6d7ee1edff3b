import { WireWriter } from '@x/anybuf/wire';
import type { Schema } from '@x/sval';
import { located } from '../error-path.js';
import type { Extension } from '../extension/define-extension.js';
import { holderOf, keyOf, splitUnknown, writeExtension } from '../extension/holder.js';
import type { UnknownFields } from '../infer.js';
import { fromPlain } from './plain.js';
import type { TypeIndex } from './registry.js';
import { type FieldView, type MessageView, viewOfSchema } from './view.js';

/** An extension as the one field of its holder. */
export interface ExtensionView {
  readonly extension: Extension;
  readonly holder: MessageView;
  /** Its `name`, `jsonName` and `textName` have square brackets. `get` and `set` take a plain holder. */
  readonly field: FieldView;
}

const views = new WeakMap<Extension, ExtensionView>();

/** The view of an extension. */
export function viewOfExtension(extension: Extension): ExtensionView {
  if (!views.has(extension)) {
    const holder = viewOfSchema(holderOf(extension));
    const field = holder.fields[0]!;
    const name = keyOf(extension);
    // The text format names an item of a message set for its type, if the extension is declared in that type.
    const type = extension.isMessageSet && field.type.kind === 'message' ? field.type.view().name : undefined;
    const textName = type === extension.name.replace(/\.\w+$/, '') ? `[${type}]` : name;
    views.set(extension, { extension, holder, field: { ...field, name, jsonName: name, textName } });
  }
  return views.get(extension)!;
}

/** The extensions that a plain message has, each with its plain holder, and the unknown fields that are left. */
export function extensionsIn(
  view: MessageView,
  message: unknown,
  index: TypeIndex,
  decode: (holder: Schema, bytes: Uint8Array) => unknown,
): { extensions: { field: FieldView; holder: unknown }[]; unknown: Uint8Array } {
  const given = view.message.keepsUnknown ? (message as UnknownFields).$unknown : undefined;
  if (given === undefined || !index.extends(view.name)) return { extensions: [], unknown: given ?? new Uint8Array(0) };
  const split = splitUnknown(given, (number) => index.extension(view.name, number));
  const unknown = new WireWriter().raw(split.rest);
  const extensions = split.extensions.map(([extension, bytes]) => {
    const holder = decode(holderOf(extension), bytes) as UnknownFields;
    // A number that a closed enum has no name for, or another wire type, is no value of the extension.
    if (holder.$unknown !== undefined) unknown.raw(holder.$unknown);
    return { field: viewOfExtension(extension).field, holder };
  });
  return { extensions, unknown: unknown.toBytes() };
}

/** Puts the extensions that have been read, each with its plain holder, into the `$unknown` of a plain message. */
export function attachExtensions(message: unknown, holders: ReadonlyMap<Extension, unknown>): void {
  const writer = new WireWriter();
  for (const [extension, holder] of [...holders].sort(([a], [b]) => a.number - b.number)) {
    try {
      writeExtension(writer, extension, fromPlain(holderOf(extension), holder), Number.MAX_SAFE_INTEGER);
    } catch (error) {
      throw located(error, holderOf(extension));
    }
  }
  if (writer.length > 0) (message as UnknownFields).$unknown = writer.toBytes();
}
