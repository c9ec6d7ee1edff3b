/** Whether every object inherits the key, as it does `constructor` and `__proto__`. */
export function isInherited(key: string | number): boolean {
  return key in Object.prototype;
}

/** Reads and writes one property of records, or one position of tuples. */
export interface Property {
  get(owner: unknown): unknown;
  set(owner: unknown, value: unknown): void;
}

type Owner = Record<string | number, unknown>;

/** Sets a property as assigning would, whatever setter the object inherits. */
export function defineOwn(owner: unknown, key: string | number, value: unknown): void {
  Object.defineProperty(owner, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Access to a property that never reads or changes a prototype, whatever its key. */
export function property(key: string | number): Property {
  if (isInherited(key)) {
    return {
      get: (owner) => (Object.hasOwn(owner as Owner, key) ? (owner as Owner)[key] : undefined),
      set: (owner, value) => defineOwn(owner, key, value),
    };
  }
  return {
    get: (owner) => (owner as Owner)[key],
    set(owner, value) {
      (owner as Owner)[key] = value;
    },
  };
}
