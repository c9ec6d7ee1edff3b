import { ZvariantError } from '@x/zvariant';

export const GVARIANT = { format: 'gvariant' } as const;
export const FORMATS = [{ format: 'dbus' }, GVARIANT] as const;

export const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
export const unhex = (text: string) => new Uint8Array(Buffer.from(text.replaceAll(' ', ''), 'hex'));

/** The `ZvariantError` that `run` throws, or `undefined`. Any other exception passes through. */
export function attempt(run: () => unknown): ZvariantError | undefined {
  try {
    run();
    return undefined;
  } catch (error) {
    if (error instanceof ZvariantError) return error;
    throw error;
  }
}

/** The code and message of the `ZvariantError` that `run` must throw. */
export function refusal(run: () => unknown): string {
  const error = attempt(run);
  if (!error) throw new Error('nothing was refused');
  return `${error.code} ${error.message}`;
}
