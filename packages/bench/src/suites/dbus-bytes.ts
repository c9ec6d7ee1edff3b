import type { CodecSuite } from '../harness/suite.js';

const payload = (): Uint8Array => new Uint8Array(16 * 1024 * 1024).fill(0xa5);
const beside = { beside: 'one memory copy', ratio: 'cost', mustReach: 2, aim: 1.2 } as const;

/** A large byte array, beside the least that giving it memory of its own can cost. */
export const suite: CodecSuite = {
  // glibc otherwise returns such blocks to the system at will, and the page faults that follow outweigh the copy.
  environment: { MALLOC_MMAP_THRESHOLD_: String(2 ** 25), MALLOC_TRIM_THRESHOLD_: String(2 ** 30) },
  contenders: {
    async ours() {
      const { toBytes, fromBytes } = await import('@x/zvariant');
      const bytes = payload();
      const encoded = toBytes('ay', bytes);
      return {
        tasks: {
          encode: { run: () => toBytes('ay', bytes), canonical: (result: Uint8Array) => result.subarray(4) },
          decode: { run: () => fromBytes('ay', encoded) },
        },
      };
    },
    async 'one memory copy'() {
      const bytes = payload();
      const copy = { run: () => new Uint8Array(bytes) };
      return { tasks: { encode: copy, decode: copy } };
    },
  },
  rows: [
    { work: 'encode a 16 MiB `ay`', task: 'encode', ...beside },
    { work: 'decode a 16 MiB `ay`', task: 'decode', ...beside },
  ],
};
