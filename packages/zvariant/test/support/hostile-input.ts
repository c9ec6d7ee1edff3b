// Decodes input that is made to cost memory, and prints how much stays on the heap.
import { fromBytes, toBytes, Variant } from '@x/zvariant';

const FORMATS = ['dbus', 'gvariant'] as const;

function heap() {
  globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

/** An empty array whose type no other `id` has. */
const novelType = (id: number) =>
  new Variant(`a(${id.toString(2).replace(/./g, (bit) => (bit === '1' ? '(y)' : 'as'))})`, []);

const start = heap();
for (let id = 0; id < 4000; id++) {
  const format = FORMATS[id % 2];
  fromBytes('(sv)', toBytes('(sv)', [`string ${id}`, novelType(id)], { format }), { format });
}
const keptByCaches = heap() - start;

const kept: unknown[] = [];
const perInputByte: Record<string, number> = {};
for (const format of FORMATS) {
  for (const [signature, value] of [
    ['av', Array.from({ length: 2500 }, (_, id) => novelType(id))],
    ['aa{sy}', Array(5000).fill(new Map([['1000', 1]]))],
  ] as [string, unknown][]) {
    const bytes = toBytes(signature, value, { format });
    const before = heap();
    kept.push(fromBytes(signature, bytes, { format }));
    perInputByte[`${format} ${signature}`] = (heap() - before) / bytes.length;
  }
}
console.log(JSON.stringify({ keptByCaches, perInputByte }));
