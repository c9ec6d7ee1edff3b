/** Whether a value is an object with the property `brand`, which is a symbol from `Symbol.for`. */
export function hasBrand(value: unknown, brand: symbol): value is object {
  return typeof value === 'object' && value !== null && brand in value;
}

/** `value instanceof asked`, where `asked` is the class `branded` or a subclass, which has only its own instances. */
export function isInstance(value: unknown, asked: object, branded: object, brand: symbol): boolean {
  return asked === branded ? hasBrand(value, brand) : Function.prototype[Symbol.hasInstance].call(asked, value);
}

/**
 * Makes `instanceof` recognise the instances of every copy of a class, when a program has loaded its package twice.
 * The prototype gets the property `brand`, unless it has defined that itself. `errorName` names an error class and its errors.
 *
 * @example
 * ```ts
 * import { brandClass } from '@x/sval/format';
 *
 * class CborError extends Error {
 *   static {
 *     brandClass(CborError, Symbol.for('my-cbor.CborError'), 'CborError');
 *   }
 * }
 * console.log(new CborError('truncated input') instanceof CborError);
 * ```
 */
export function brandClass(type: { readonly prototype: object }, brand: symbol, errorName?: string): void {
  const { prototype } = type;
  if (!Object.hasOwn(prototype, brand)) Object.defineProperty(prototype, brand, { value: true });
  if (errorName !== undefined) {
    Object.defineProperty(prototype, 'name', { value: errorName, writable: true, configurable: true });
    // A bundler may rename the class, and Node prints an uncaught error under the name of its class.
    Object.defineProperty(type, 'name', { value: errorName });
  }
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: object, value: unknown): boolean {
      return isInstance(value, this, type, brand);
    },
  });
}
