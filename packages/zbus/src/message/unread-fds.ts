import type { Fd } from '@x/zvariant';
import { deferredFd } from '@x/zvariant/wire';
import { ZbusError } from '../errors/zbus-error.js';
import { maxOpenFiles } from '../host.js';
import { closeFds } from '../transport/native/libc.js';

// A peer can put a descriptor in any variant, as dbus-broker does with `ProcessFD`, and a program that does not expect
// it will never close it. Until its number is read nothing else can be using it, so it may close with its `Fd`.

/** A received descriptor. `raw` is absent once it was closed to make room. */
interface Slot {
  raw: number | undefined;
  read: boolean;
}

const slots = /* @__PURE__ */ new WeakMap<Fd, Slot>();
/** Those that the program was given and has not read, oldest first. */
const unread = /* @__PURE__ */ new Set<Slot>();
const collected = /* @__PURE__ */ new FinalizationRegistry<Slot>(closeUnread);

/** V8 starts a collection when this much memory has been allocated outside its heap. */
const COLLECTION_BYTES = 65 * 0x10_0000;
let untilCollection = 32;

/** An `Fd` that notices when its number is first read. */
export function watchedFd(raw: number): Fd {
  const slot = { raw, read: false };
  const fd = deferredFd(claim.bind(undefined, slot));
  slots.set(fd, slot);
  return fd;
}

/** Closes a {@link watchedFd} when the program drops it, unless it has read the number by then. */
export function closeUnlessRead(fd: Fd): void {
  const slot = slots.get(fd);
  if (slot === undefined || slot.read) return;
  unread.add(slot);
  collected.register(fd, slot);
  // The last resort, for a thread that never returns to the event loop and a program that keeps every reply.
  if (unread.size > maxUnread()) closeUnread(unread.values().next().value!);
  if (unread.size >= 32 && --untilCollection <= 0) requestCollection();
}

/** Makes a {@link watchedFd} count as read. */
export function keepOpen(fd: Fd): void {
  if (slots.get(fd)?.raw !== undefined && !fd.closed) void fd.raw;
}

function claim(slot: Slot): number {
  slot.read = true;
  unread.delete(slot);
  if (slot.raw !== undefined) return slot.raw;
  const reason = `the descriptor was closed, because ${maxUnread()} later ones that came in variants were unread too`;
  throw new ZbusError('LIMIT', `${reason}. Read fd.raw to keep a descriptor, or close it.`);
}

function closeUnread(slot: Slot): void {
  if (!unread.delete(slot)) return;
  closeFds([slot.raw!]);
  slot.raw = undefined;
}

function maxUnread(): number {
  return Math.min(4096, Math.floor(maxOpenFiles() / 2));
}

/**
 * The collector counts bytes and not descriptors, so thousands could pile up before it runs. A buffer that is never
 * touched takes no memory, but starts an incremental collection. A larger heap costs more, and so is asked less often.
 */
function requestCollection(): void {
  const heapMiB = process.memoryUsage().heapUsed / 0x10_0000;
  untilCollection = Math.min(maxUnread() / 4, 4 * heapMiB);
  try {
    new ArrayBuffer(COLLECTION_BYTES);
  } catch {
    // There is no address space for it. The limit above still holds.
  }
}
