import type { Annotated, EmitsChanged } from '@x/zbus';
import { excerpt } from '../error.js';
import type { Described } from '../model.js';

const DEPRECATED = 'org.freedesktop.DBus.Deprecated';
const NO_REPLY = 'org.freedesktop.DBus.Method.NoReply';
const EMITS_CHANGED = 'org.freedesktop.DBus.Property.EmitsChangedSignal';

/** Hints for the code generators of GLib and Qt, which mean nothing to a peer. */
const BINDING_HINT = /^(org\.gtk\.GDBus|org\.freedesktop\.DBus\.GLib|org\.qtproject\.QtDBus|com\.trolltech\.QtDBus)\./;

const FLAG = { true: true, false: false, 1: true, 0: false };
const EMITS_CHANGED_VALUES = { true: true, false: false, invalidates: 'invalidates', const: 'const' } as const;

/** What the annotations of an interface or member come to in its definition. */
export interface AnnotationOptions {
  readonly annotated: Annotated;
  readonly noReply: boolean;
  readonly emitsChanged: EmitsChanged | undefined;
}

/** Sorts annotations into those that are options and those that are only shown. Of two with one name, the last holds. */
export function optionsOf({ annotations }: Described, onInvalid: (reason: string) => void): AnnotationOptions {
  const others = new Map(annotations.map(({ name, value }) => [name, value]));
  const take = <T>(name: string, meanings: Readonly<Record<string, T>>): T | undefined => {
    const value = others.get(name);
    others.delete(name);
    if (value === undefined) return undefined;
    const word = value.trim().toLowerCase();
    if (Object.hasOwn(meanings, word)) return meanings[word];
    onInvalid(`${name} cannot be "${excerpt(value)}"`);
    return undefined;
  };
  const deprecated = take(DEPRECATED, FLAG);
  const noReply = take(NO_REPLY, FLAG) ?? false;
  const emitsChanged = take<EmitsChanged>(EMITS_CHANGED, EMITS_CHANGED_VALUES);
  const shown = [...others].filter(([name]) => !BINDING_HINT.test(name));
  return {
    annotated: {
      ...(deprecated && { deprecated }),
      ...(shown.length > 0 && { annotations: Object.fromEntries(shown) }),
    },
    noReply,
    emitsChanged,
  };
}
