import type { Fd } from '@x/zvariant';
import { Writer } from '@x/zvariant/wire';
import type { BodyCodec } from './body.js';
import { discardFd } from './received-fds.js';

/** Closes the owned descriptors in a value that was handed over for good, and that nobody will receive. */
export function discardValue(body: BodyCodec, value: unknown): void {
  if (!/[hv]/.test(body.signature)) return;
  // Encoding is the one way through a value that knows every schema.
  const writer = new Writer();
  try {
    body.write(writer, value);
  } catch {
    // The descriptors up to the fault are still found.
  }
  discardOwned(writer.fds);
}

/** Closes those of a message's descriptors that were handed over with it. */
export function discardOwned(fds: readonly Fd[]): void {
  for (const fd of fds) if (fd.owned) discardFd(fd);
}
