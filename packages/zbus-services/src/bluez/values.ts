import { type Encodable, type Schema, t, Variant } from '@x/zbus';
import { nativeSchemas as z } from '@x/zvariant/wire';
import { type OpenEnum, openEnum } from '../schemas.js';

const addressTypes = ['public', 'random'] as const;

/** Whether an address is fixed by the maker. */
export const addressType: OpenEnum<typeof addressTypes> = openEnum(addressTypes);

// BlueZ puts the bytes of an advertisement in variants, which never hold anything else.
const bytes = t.custom(z.variant, {
  encode: (value: Encodable<'ay'>) => new Variant('ay', value),
  decode: (variant) => variant.as('ay'),
});

type BytesBy<Key> = Schema<Map<Key, Uint8Array>, ReadonlyMap<Key, Encodable<'ay'>>>;

/** Advertised bytes, by the id of a company. */
export const manufacturerData = t.map(t.u16, bytes) as BytesBy<number>;

/** Advertised bytes, by the UUID of a service. */
export const serviceData = t.map(t.text, bytes) as BytesBy<string>;
