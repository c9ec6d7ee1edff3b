import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import type { CodecSuite, Contender } from '../harness/suite.js';
import { MANAGED_OBJECTS, plain, replies } from './dbus/workload.js';

const require = createRequire(import.meta.url);

/** Writes one encoded reply to standard output. */
export function printReply(): void {
  const { Variant } = require('dbus-native');
  const [reply] = replies((signature, value) => new Variant(signature, value));
  process.stdout.write(require('dbus-native/lib/marshall')(MANAGED_OBJECTS, [reply]));
}

/** The bytes come from another process, so that nothing in this one has been warmed up by making them. */
function contender(decode: (bytes: Buffer) => unknown): Contender {
  const program = `(await import(${JSON.stringify(import.meta.url)})).printReply()`;
  const bytes = execFileSync(process.execPath, ['--input-type=module', '--eval', program]);
  return { tasks: { decode: { run: () => decode(bytes), canonical: plain } } };
}

/** What a program that has just started pays for its first large reply. */
export const suite: CodecSuite = {
  firstRun: true,
  contenders: {
    async ours() {
      const { fromBytes } = await import('@x/zvariant');
      return contender((bytes) => fromBytes(MANAGED_OBJECTS, bytes));
    },
    async 'dbus-native'() {
      const unmarshall = require('dbus-native/lib/unmarshall');
      return contender((bytes) => unmarshall(bytes, MANAGED_OBJECTS)[0]);
    },
  },
  rows: [
    {
      work: 'the first decode of 500 BlueZ devices in a new process',
      task: 'decode',
      beside: 'dbus-native',
      ratio: 'cost',
      mustReach: 0.7,
      aim: 0.5,
    },
  ],
};
