import type { Fd } from '@x/zvariant';
import { deferredFd } from '@x/zvariant/wire';
import { DBusError } from '../errors/dbus-error.js';
import { StandardError } from '../errors/standard-errors.js';
import { unsupported } from '../errors/unsupported.js';
import { needsUnixSocket } from '../transport/native/libc.js';
import type { Header } from './header.js';
import { closeUnlessRead, keepOpen, watchedFd } from './unread-fds.js';

/** Closes what is left of messages that were dropped without `release`, such as those in a stream that nobody read. */
const forgotten = /* @__PURE__ */ new FinalizationRegistry<Set<Fd>>(closeAll);

/** Closes a descriptor that the program has no use for, so that an error from `close` has nobody to go to. */
export function discardFd(fd: Fd): void {
  try {
    fd.close();
  } catch {
    // The kernel frees the number whatever `close` reports.
  }
}

function closeAll(fds: Set<Fd>): void {
  for (const fd of fds) discardFd(fd);
  fds.clear();
}

/** Stand-ins for the descriptors of a message on a transport that drops them. Only reading one fails. */
export function droppedFds({ type, unixFds }: Header): Fd[] {
  const reason = `the descriptor was not received: ${needsUnixSocket('descriptors')}`;
  const refuse = (): never => {
    // Out of a handler, this becomes the answer that a bus gives for a receiver that takes no descriptors.
    throw type === 'method_call' ? new DBusError(StandardError.NotSupported, reason) : unsupported(reason);
  };
  return Array.from({ length: unixFds }, () => deferredFd(refuse));
}

/** The descriptors that came with one message. Those that nobody took are closed when its last holder lets go. */
export class ReceivedFds {
  readonly table: readonly Fd[];
  readonly #untaken: Set<Fd>;
  /** The dispatch of the message is the first holder. */
  #holders = 1;
  #watched = false;

  constructor(numbers: readonly number[]) {
    // The signature does not tell which will end up in a variant, as a value may be converted to its declared type.
    this.table = numbers.map(watchedFd);
    this.#untaken = new Set(this.table);
  }

  /** Makes `fds` the program's to close. Those `inVariants` become so only when it reads their number. */
  take(fds: readonly Fd[], inVariants: readonly Fd[] = []): void {
    for (const fd of fds) {
      const isFirstTaker = this.#untaken.delete(fd);
      if (!inVariants.includes(fd)) keepOpen(fd);
      else if (isFirstTaker) closeUnlessRead(fd);
    }
  }

  hold(): void {
    this.#holders++;
    if (!this.#watched) forgotten.register(this, this.#untaken);
    this.#watched = true;
  }

  release(): void {
    if (--this.#holders === 0) closeAll(this.#untaken);
  }
}
