import { expect, it } from 'vitest';
import { SerialTable } from '../src/collections/serial-table.js';

it('holds what a Map would, however long an entry stays', () => {
  const [table, map] = [new SerialTable(), new Map<number, { serial: number }>()];
  const entries = Array.from({ length: 2000 }, (_, index) => ({ serial: index + 1 }));
  for (const [index, entry] of entries.entries()) {
    table.add(entry);
    map.set(entry.serial, entry);
    // Any earlier entry goes, and some of them twice.
    const earlier = entries[104_729 % (index + 1)]!;
    expect(table.delete(earlier)).toBe(map.delete(earlier.serial));
  }
  expect({ size: table.size, values: table.values() }).toEqual({ size: map.size, values: [...map.values()] });
  for (const serial of [0, 0xffff_ffff, ...entries.map(({ serial }) => serial)])
    expect(table.get(serial)).toBe(map.get(serial));
});
