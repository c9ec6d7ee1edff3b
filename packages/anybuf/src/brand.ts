/** Makes `instanceof` recognise the instances of every copy of a class. A subclass still has only its own. */
export function brandClass(type: { readonly prototype: object }, brand: symbol): void {
  Object.defineProperty(type.prototype, brand, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: object, value: unknown): boolean {
      return this === type ? brand in Object(value) : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}
