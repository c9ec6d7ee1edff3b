const SHOWN_CHARACTERS = 40;

/** The name of an object's class, unless that is `Object`. */
export function className(value: object): string | undefined {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name === 'string' && name !== '' && name !== 'Object' ? name : undefined;
}

/**
 * Names a value for an error message, briefly and without calling any of its methods: `"text"`, `5n`, `null`,
 * `an array of length 2`, `an object` or `an instance of Map`.
 */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > SHOWN_CHARACTERS ? `${value.slice(0, SHOWN_CHARACTERS)}…` : value);
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  const name = className(value);
  return name === undefined ? 'an object' : `an instance of ${name}`;
}
