/** Names an error class, and makes `instanceof` recognise the errors of another copy of this package too. */
export function brandErrorClass(errorClass: { readonly prototype: Error }, name: string): void {
  const brand = Symbol.for(`@x/zbus.${name}`);
  Object.defineProperties(errorClass.prototype, {
    name: { value: name, writable: true, configurable: true },
    [brand]: { value: true },
  });
  Object.defineProperty(errorClass, Symbol.hasInstance, {
    value(this: typeof errorClass, value: unknown): boolean {
      if (typeof value !== 'object' || value === null) return false;
      // A subclass inherits this method, and must recognise only its own instances.
      return this === errorClass ? brand in value : Object.prototype.isPrototypeOf.call(this.prototype, value);
    },
  });
}
