/** Gives a plain object an own property. Assigning to `__proto__`, or to a name of a frozen prototype, would not. */
export function setOwn(object: object, key: string, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
  } else (object as Record<string, unknown>)[key] = value;
}
