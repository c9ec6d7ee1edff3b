import { ZbusError } from '@x/zbus';

/** Refuses a key that is not known, as a misspelt one would be ignored. It prints no value, which might be a secret. */
export function checkOptions<T extends object>(what: string, options: T, known: readonly (keyof T & string)[]): T {
  if (typeof options !== 'object' || options === null)
    throw new ZbusError('INVALID_ARGUMENT', `${what} must be an object`);
  const stray = Object.keys(options).find((key) => !(known as readonly string[]).includes(key));
  if (stray === undefined) return options;
  throw new ZbusError('INVALID_ARGUMENT', `${what} has no option '${stray}'. It takes ${known.join(', ')}.`);
}

/** How to stop a helper. */
export interface AbortOptions {
  /** Stops it when it aborts. The helper then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

/** The signal of a helper that has no other options. */
export function signalOf(options: AbortOptions): AbortSignal | undefined {
  return checkOptions('the last argument', options, ['signal']).signal;
}
