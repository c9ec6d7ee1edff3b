import { closeSync, fstatSync, openSync } from 'node:fs';
import { Fd, fromBytes, sizeOf, toBytes } from '@x/zvariant';
import { codecOf, Reader } from '@x/zvariant/wire';
import { expect, test } from 'vitest';
import { FORMATS, hex, refusal, unhex } from './support/bytes.js';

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
