/** The built-in kinds of object that stream in a way of their own. */
export type ObjectKind = 'array' | 'map' | 'set' | 'error' | 'date' | 'boxed' | 'buffer' | 'view' | 'object';

const KIND_BY_TAG: ReadonlyMap<string, ObjectKind> = new Map([
  ['[object Map]', 'map'],
  ['[object Set]', 'set'],
  ['[object Error]', 'error'],
  ['[object Date]', 'date'],
  ['[object Number]', 'boxed'],
  ['[object String]', 'boxed'],
  ['[object Boolean]', 'boxed'],
  ['[object BigInt]', 'boxed'],
  ['[object ArrayBuffer]', 'buffer'],
  ['[object SharedArrayBuffer]', 'buffer'],
]);

/** Tells objects apart in a way that also holds for those of another realm, such as a `vm` context or an iframe. */
export function classify(value: object): ObjectKind {
  if (Array.isArray(value)) return 'array';
  if (Object.getPrototypeOf(value) === Object.prototype) return 'object';
  if (ArrayBuffer.isView(value)) return 'view';
  if (value instanceof Error) return 'error';
  if (value instanceof Map) return 'map';
  if (value instanceof Set) return 'set';
  return KIND_BY_TAG.get(Object.prototype.toString.call(value)) ?? 'object';
}

/** The name of a typed array's built-in class, such as `Uint8Array` for a `Buffer`; `DataView` for that view. */
export function viewName(view: ArrayBufferView): string {
  return (view as Uint8Array)[Symbol.toStringTag];
}

/** Whether a value is a `Uint8Array` of any realm. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && viewName(value) === 'Uint8Array';
}
