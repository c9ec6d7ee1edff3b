/** The type codes that are not containers. Only these can key a dictionary. */
export type BasicCode = 'y' | 'b' | 'n' | 'q' | 'i' | 'u' | 'x' | 't' | 'd' | 'h' | 's' | 'o' | 'g';

/** A member of a record, or an entry of an `a{sv}` with known keys. */
export interface Field {
  /** The JavaScript property. */
  readonly key: string;
  /** The name on the wire. */
  readonly label: string;
  readonly type: TypeNode;
  readonly optional: boolean;
}

/** One case of a union. */
export interface Case {
  readonly name: string;
  readonly index: number;
  /** The `(uT)` struct that carries this case, as a `{ case, value }` record. */
  readonly type: TypeNode;
}

/** A type that has the bytes of `inner` and other JavaScript values. */
export interface Conversion {
  readonly inner: TypeNode;
  readonly toWire: (value: unknown) => unknown;
  readonly fromWire: (value: unknown) => unknown;
}

/** The shapes that a signature can spell. `entry` is a dict entry outside an array. */
export type SignatureShape =
  | { readonly kind: 'basic'; readonly code: BasicCode }
  | { readonly kind: 'variant' }
  | { readonly kind: 'array' | 'maybe'; readonly element: TypeNode }
  | { readonly kind: 'dict'; readonly key: TypeNode; readonly value: TypeNode; readonly asObject: boolean }
  | { readonly kind: 'struct' | 'entry'; readonly members: readonly TypeNode[] };

/** How a type is laid out, and which JavaScript value stands for it. */
export type Shape =
  | SignatureShape
  | { readonly kind: 'record'; readonly fields: readonly Field[] }
  | { readonly kind: 'vardict'; readonly fields: readonly Field[]; readonly refuseUnknown: boolean }
  | { readonly kind: 'union'; readonly cases: readonly Case[] }
  | ({ readonly kind: 'converted' } & Conversion);

/** A parsed signature or schema. Both formats compile their codecs from this tree. */
export class TypeNode {
  readonly shape: Shape;
  readonly signature: string;
  /** The compiled codecs. Each belongs to its format's compiler. */
  dbus: unknown = undefined;
  gvariant: unknown = undefined;

  constructor(shape: Shape, signature: string = spell(shape)) {
    this.shape = shape;
    this.signature = signature;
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
    case 'record':
      return `(${join(shape.fields.map((field) => field.type))})`;
    case 'vardict':
      return 'a{sv}';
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
