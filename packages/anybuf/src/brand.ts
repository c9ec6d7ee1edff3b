/** `value instanceof asked`, where `asked` is the class `branded` or a subclass, which has only its own instances. */
export function isInstance(value: unknown, asked: object, branded: object, brand: symbol): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return asked === branded ? brand in value : Function.prototype[Symbol.hasInstance].call(asked, value);
}

/** Makes `instanceof` recognise the instances of every copy of a class. */
export function brandClass(type: { readonly prototype: object }, brand: symbol): void {
  Object.defineProperty(type.prototype, brand, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: object, value: unknown): boolean {
      return isInstance(value, this, type, brand);
    },
  });
}
