import { type Schema, t, Variant, ZbusError } from '@x/zbus';
import { nativeSchemas as z } from '@x/zvariant/wire';

/**
 * The schema of polkit's `(sa{sv})`, a kind and its details, as one object with a `kind`.
 * `kinds` has a schema of `a{sv}` for each kind, and `noun` is what errors call the value.
 */
export function kindedSchema<T extends { readonly kind: string }>(
  noun: string,
  kinds: Readonly<Record<T['kind'], Schema>>,
): Schema<T> {
  const detailsOf = (kind: T['kind']): Schema => {
    if (Object.hasOwn(kinds, kind)) return kinds[kind];
    const known = Object.keys(kinds).join(', ');
    throw new ZbusError('INVALID_ARGUMENT', `the kind of ${noun} is one of ${known}, not ${String(kind)}`);
  };
  const untyped = t.map(t.text, z.variant);
  return t.custom(t.tuple([t.text, untyped]), {
    encode: (value: T) => [value?.kind, new Variant(detailsOf(value?.kind), value as never).as(untyped)] as const,
    decode: ([kind, details]) => ({ kind, ...(new Variant(untyped, details).as(detailsOf(kind)) as object) }) as T,
  });
}
