import { Fd } from '@x/zvariant';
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
  // The collector counts bytes and not descriptors, so it may not run for thousands of them.
  if (unread.size > maxUnread()) closeUnread(unread.values().next().value!);
}

/** Makes a {@link watchedFd} count as read. */
export function keepOpen(fd: Fd): void {
  if (slots.get(fd)?.raw !== undefined && !fd.closed) void fd.raw;
}

/** A stand-in that prints the number of a {@link watchedFd} without making it count as read. */
export function shownFd(fd: Fd): Fd {
  const raw = slots.get(fd)?.raw;
  return raw === undefined || fd.closed ? fd : Fd.borrow(raw);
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
