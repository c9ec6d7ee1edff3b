import { Fd } from '@x/zvariant';

/** Closes what is left of messages that were dropped with no word, such as those in a stream that nobody read. */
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

/** The descriptors that came with one message. Those that nobody took are closed when its last holder lets go. */
export class ReceivedFds {
  readonly table: readonly Fd[];
  private readonly untaken: Set<Fd>;
  /** The dispatch of the message is the first holder. */
  private holders = 1;
  private watched = false;

  constructor(numbers: readonly number[]) {
    this.table = numbers.map((number) => Fd.own(number));
    this.untaken = new Set(this.table);
  }

  /** Makes `fds` the program's to close. */
  take(fds: readonly Fd[]): void {
    for (const fd of fds) this.untaken.delete(fd);
  }

  hold(): void {
    this.holders++;
    if (!this.watched) forgotten.register(this, this.untaken);
    this.watched = true;
  }

  release(): void {
    if (--this.holders === 0) closeAll(this.untaken);
  }
}
