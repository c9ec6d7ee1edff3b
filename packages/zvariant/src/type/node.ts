/** The type codes that are not containers. Only these can key a dictionary. */
export type BasicCode = 'y' | 'b' | 'n' | 'q' | 'i' | 'u' | 'x' | 't' | 'd' | 'h' | 's' | 'o' | 'g';

/** What sval calls each basic type that it has, as a schema of `t` and as a method of a stream. */
export const SVAL_KINDS = {
  y: 'u8',
  b: 'bool',
  n: 'i16',
  q: 'u16',
  i: 'i32',
  u: 'u32',
  x: 'i64',
  t: 'u64',
  d: 'f64',
  s: 'text',
  o: 'text',
  g: 'text',
} as const;

/** A declared entry of a {@link Vardict}. */
export interface Field {
  /** The JavaScript property. */
  readonly key: string;
  /** The name on the wire. */
  readonly label: string;
  readonly type: TypeNode;
  /** Whether the entry is left out when its value is `undefined`. */
  readonly optional: boolean;
  /** The place of its value in the array that stands for the dictionary. */
  readonly position: number;
  /** Whether a variant is put around the value. `z.variant` is the entry's own variant, and a section has none. */
  readonly wrapped: boolean;
}

/** One case of a union. */
export interface Case {
  readonly name: string;
  readonly index: number;
  /** The `(uT)` struct that carries this case. */
  readonly type: TypeNode;
}

/** The memory that one decoding has taken so far, and its limit. A `Reader` is one. */
export interface Meter {
  decodedBytes: number;
  readonly maxDecodedBytes?: number | undefined;
}

/** The two binary formats. */
export type Format = 'dbus' | 'gvariant';

/** A type that has the bytes of `inner` and other JavaScript values. */
export interface Conversion {
  readonly inner: TypeNode;
  /** `depth` is the number of containers around the value. A caller that does not know it gives no `format`. */
  readonly toWire: (value: unknown, depth?: number, format?: Format) => unknown;
  readonly fromWire: (value: unknown, meter?: Meter) => unknown;
}

/** `a{KV}`, which decodes to an object or to a `Map`. */
export interface DictShape {
  readonly kind: 'dict';
  readonly key: TypeNode;
  readonly value: TypeNode;
  readonly asObject: boolean;
}

/** The shapes that a signature can spell. `entry` is a dict entry outside an array. */
export type SignatureShape =
  | { readonly kind: 'basic'; readonly code: BasicCode }
  | { readonly kind: 'variant' }
  | { readonly kind: 'array'; readonly element: TypeNode; readonly asBytes: boolean }
  | { readonly kind: 'maybe'; readonly element: TypeNode }
  | DictShape
  | {
      readonly kind: 'struct' | 'entry';
      readonly members: readonly TypeNode[];
      /** What the path of an error calls the members, if not by position. */
      readonly keys?: readonly string[];
    };

/** An `a{sv}` or `a{sa{sv}}` with known keys. Its value is an array with one slot for each field. */
export interface Vardict {
  /** The type of every entry's value on the wire. */
  readonly entry: TypeNode;
  readonly fields: readonly Field[];
  readonly refuseUnknown: boolean;
  /** The slot of the entries that have no field, if those are kept. */
  readonly keptAt: number | undefined;
}

/** How a type is laid out, and which JavaScript value stands for it. */
export type Shape =
  | SignatureShape
  | ({ readonly kind: 'vardict' } & Vardict)
  | { readonly kind: 'union'; readonly cases: readonly Case[] }
  | ({ readonly kind: 'converted' } & Conversion);

/** Gives what to throw in the place of an error that may show a sensitive value. */
export type Redact = (error: unknown) => unknown;

/** A parsed signature or schema. Both formats compile their codecs from this tree. */
export class TypeNode {
  readonly shape: Shape;
  readonly signature: string;
  /** Set if the schema is sensitive, or has a sensitive part. */
  readonly redact: Redact | undefined;
  /** The compiled codecs. Each belongs to its format's compiler. */
  dbus: unknown = undefined;
  gvariant: unknown = undefined;

  constructor(shape: Shape, signature: string = spell(shape), redact?: Redact) {
    this.shape = shape;
    this.signature = signature;
    this.redact = redact;
  }
}

function spell(shape: Shape): string {
  const join = (types: readonly TypeNode[]): string => types.map((type) => type.signature).join('');
  switch (shape.kind) {
    case 'basic':
      return shape.code;
    case 'variant':
      return 'v';
    case 'array':
      return `a${shape.element.signature}`;
    case 'maybe':
      return `m${shape.element.signature}`;
    case 'dict':
      return `a{${shape.key.signature}${shape.value.signature}}`;
    case 'struct':
      return `(${join(shape.members)})`;
    case 'entry':
      return `{${join(shape.members)}}`;
    case 'vardict':
      return `a{s${shape.entry.signature}}`;
    case 'union':
      return shape.cases[0]!.type.signature;
    case 'converted':
      return shape.inner.signature;
  }
}

/** Whether a type may key a dictionary. */
export function isBasic(type: TypeNode): boolean {
  return type.signature.length === 1 && type.signature !== 'v';
}

/** Whether a type takes other JavaScript values than its signature does. */
export function hasOwnValues({ shape }: TypeNode): boolean {
  if ('element' in shape) return hasOwnValues(shape.element);
  if (shape.kind === 'dict') return hasOwnValues(shape.key) || hasOwnValues(shape.value);
  return 'members' in shape ? shape.members.some(hasOwnValues) : shape.kind !== 'basic' && shape.kind !== 'variant';
}

/** A type with the bytes of `inner`, whose values pass through two functions. */
export function converted(inner: TypeNode, toWire: Conversion['toWire'], fromWire: Conversion['fromWire']): TypeNode {
  return new TypeNode({ kind: 'converted', inner, toWire, fromWire });
}
