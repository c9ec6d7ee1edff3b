import type { Annotated } from './definition.js';
import type { Annotation } from './model.js';

export const NO_REPLY_ANNOTATION = 'org.freedesktop.DBus.Method.NoReply';
export const EMITS_CHANGED_ANNOTATION = 'org.freedesktop.DBus.Property.EmitsChangedSignal';
const DEPRECATED_ANNOTATION = 'org.freedesktop.DBus.Deprecated';

/** The annotations that change behaviour, and the options that stand for them. */
const OPTIONS = new Map([
  [NO_REPLY_ANNOTATION, 'noReply'],
  [EMITS_CHANGED_ANNOTATION, 'emitsChanged'],
]);

/** What XML 1.0 has no way to write. */
const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

/** Checks text that goes into introspection XML. */
export function checkXmlText(text: string): string {
  if (typeof text !== 'string') throw new Error(`expected a string, not ${typeof text}`);
  if (NOT_XML.test(text)) throw new Error(`${JSON.stringify(text)} has a character that XML cannot carry`);
  return text;
}

/** The annotations of an interface or member, with the one that its options imply. */
export function annotationsOf({ deprecated, annotations = {} }: Annotated, implied?: Annotation): Annotation[] {
  const all = new Map<string, string>();
  for (const [name, value] of Object.entries(annotations)) {
    const option = OPTIONS.get(name);
    if (option !== undefined) throw new Error(`use the option ${option} in place of the annotation ${name}`);
    all.set(checkXmlText(name), checkXmlText(value));
  }
  if (deprecated) all.set(DEPRECATED_ANNOTATION, 'true');
  if (implied !== undefined) all.set(...implied);
  return [...all];
}
