import { closeSync, fstatSync, openSync } from 'node:fs';
import { Fd, fromBytes, sizeOf, toBytes, Variant } from '@x/zvariant';
import { codecOf, deferredFd, Reader } from '@x/zvariant/wire';
import { expect, test } from 'vitest';
import { FORMATS, GVARIANT, hex, refusal, unhex } from './support/bytes.js';

const open = () => openSync(new URL(import.meta.url), 'r');

test('an owned descriptor is closed once, so a reused number is safe', () => {
  const raw = open();
  const fd = Fd.own(raw);
  fd[Symbol.dispose]();
  expect(() => fstatSync(raw)).toThrow('EBADF');
  const reused = open();
  fd.close();
  closeSync(reused);
  expect(refusal(() => fd.raw)).toBe('BAD_FD the descriptor is closed');
});

test('a borrowed or released descriptor stays open', () => {
  const raw = open();
  const [borrowed, owned] = [Fd.borrow(raw), Fd.own(raw)];
  expect(owned.release()).toBe(raw);
  for (const fd of [borrowed, owned]) fd.close();
  expect([borrowed.closed, owned.closed, fstatSync(raw).isFile()]).toEqual([true, true, true]);
  closeSync(raw);
});

test.each([-1, 1.5, 2 ** 31, '3'])('%j is not a descriptor', (raw) => {
  expect(refusal(() => Fd.borrow(raw as number))).toMatch(/^INVALID_ARGUMENT/);
});

test.each(FORMATS)('in $format an h is an index into a table that holds each Fd once', (format) => {
  const [first, a, b] = [Fd.borrow(10), Fd.borrow(11), Fd.borrow(12)];
  const fds = [first];
  const bytes = toBytes('(hhh)', [a, b, a], { ...format, fds });
  expect(hex(bytes)).toBe('010000000200000001000000');
  expect(fds.map(({ raw }) => raw)).toEqual([10, 11, 12]);
  expect(fromBytes('(hhh)', bytes, { ...format, fds })[1]).toBe(b);
  expect(sizeOf('h', a, format)).toBe(4);
  expect(refusal(() => fromBytes('(hhh)', bytes, { ...format, fds: [first, a] }))).toContain(
    'BAD_FD [1]: descriptor 2',
  );
});

test.each(FORMATS)('in $format a descriptor needs a table, which a failure leaves as it was', (format) => {
  const [fd, closed] = [Fd.borrow(10), Fd.borrow(11)];
  closed.close();
  const fds: Fd[] = [];
  expect(refusal(() => toBytes('h', fd, format))).toContain('Pass { fds: [] }');
  expect(refusal(() => toBytes('ah', [fd, closed], { ...format, fds }))).toMatch(/^BAD_FD .*closed/);
  expect(fds).toHaveLength(0);
});

test('a reader lists the descriptors that it handed out, and skipping takes none', () => {
  const bytes = unhex('00000000 01000000 01000000');
  const reader = new Reader();
  const reset = () => reader.reset(bytes, new DataView(bytes.buffer), 0, 0, 12, true, [Fd.borrow(10), Fd.borrow(11)]);
  reset();
  codecOf('h').skip(reader);
  codecOf('h').read(reader);
  codecOf('h').read(reader);
  const taken = reader.takenFds;
  reset();
  expect([taken.map(({ raw }) => raw), reader.takenFds]).toEqual([[11], []]);
});

test('a stored handle is read with no table, and written back as it was', () => {
  const stored = fromBytes('ah', unhex('03000000 ffffffff'), GVARIANT);
  expect(stored.map(({ handle, closed }) => [handle, closed])).toEqual([
    [3, true],
    [-1, true],
  ]);
  expect(refusal(() => stored[0]!.raw)).toBe('BAD_FD no descriptor came with the handle 3');
  expect(hex(toBytes('ah', stored, GVARIANT))).toBe('03000000ffffffff');
  expect(String(new Variant('ah', stored))).toBe('[handle 3, -1]');
});

test('on D-Bus a handle with no descriptor costs only itself inside a variant, and is refused outside one', () => {
  const bytes = unhex('01 68 00 00 0c000000');
  const variant = fromBytes('v', bytes);
  expect([String(variant), String(variant.value)]).toEqual(['handle 12', 'Fd(handle 12)']);
  expect(toBytes('v', variant)).toEqual(bytes);
  expect(refusal(() => fromBytes('h', bytes.subarray(4)))).toMatch(/^BAD_FD/);
});

test.each(FORMATS)('in $format an unattached handle never becomes a descriptor that travels beside it', (format) => {
  const [real, stray] = [Fd.borrow(10), Fd.unattached(0)];
  for (const list of [
    [real, stray],
    [stray, real],
  ]) {
    expect(refusal(() => toBytes('ah', list, { ...format, fds: [] }))).toContain('would name another one');
  }
  expect(hex(toBytes('(hh)', [Fd.unattached(1), real], { ...format, fds: [] }))).toBe('0100000000000000');
  // A table that the caller filled is the one that stored handles refer to.
  expect(hex(toBytes('h', stray, { ...format, fds: [real] }))).toBe('00000000');
});

test('a reader tells the descriptors that were only inside variants', () => {
  const fds = [10, 11, 12].map(Fd.borrow);
  const [a, b, c] = fds as [Fd, Fd, Fd];
  const bytes = toBytes('(vhh)', [new Variant('ah', [a, b]), b, c], { fds });
  const reader = new Reader();
  reader.reset(bytes, new DataView(bytes.buffer), 0, 0, bytes.length, true, fds);
  codecOf('(vhh)').read(reader);
  expect([reader.takenFds, reader.variantFds].map((list) => list.map(({ raw }) => raw))).toEqual([[10, 11, 12], [10]]);
});

test('a deferred descriptor is claimed once, and not by printing', () => {
  let claims = 0;
  const fd = deferredFd(() => (claims++ === 0 ? open() : -1));
  expect([String(fd), fd.toJSON(), fd.closed, String(new Variant('h', fd)), claims]).toEqual([
    'Fd(unread)',
    null,
    false,
    'handle -1',
    0,
  ]);
  const { raw } = fd;
  fd.close();
  expect(() => fstatSync(raw)).toThrow('EBADF');
  expect(claims).toBe(1);

  const lost = deferredFd(() => {
    throw new Error('it never arrived');
  });
  expect(() => lost.raw).toThrow('it never arrived');
  lost.close();
  expect(lost.closed).toBe(true);
});
