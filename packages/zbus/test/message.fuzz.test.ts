import { Message, Variant, ZbusError } from '@x/zbus';
import { expect, it } from 'vitest';
import { fuzz, mutants } from '../../tooling/src/fuzz.js';
import { frameStream, judge, rawMessage, sampleMessages } from './support/messages.js';

const corpus = [
  ...[...sampleMessages('little'), ...sampleMessages('big')].map((message) => message.toBytes()),
  rawMessage(1, [
    [1, new Variant('o', '/a')],
    [77, new Variant('a(sv)', [['k', true]])],
    [3, new Variant('s', 'M')],
  ]),
];
const isRefusal = (error: unknown) => error instanceof ZbusError;

it.each([false, true])('frames a mutated stream or refuses it with its own error (tolerant: %s)', (tolerant) => {
  const parse = (input: Uint8Array) => {
    const cut = input[5]! % (input.length + 1) || 0;
    for (const message of frameStream([input.subarray(0, cut), input.subarray(cut)], { tolerant }).messages)
      message.body;
  };
  const { accepted, refused } = fuzz({ corpus: [...corpus, Buffer.concat(corpus)], runs: 5000, parse, isRefusal });
  expect(Math.min(accepted, refused)).toBeGreaterThan(100);
});

/** Where libdbus and this library differ, and what the specification says of it. */
const SETTLED: { ours: RegExp; theirs: RegExp; holding?: Uint8Array }[] = [
  // A field that the specification does not define is ignored. libdbus keeps the code 10 for an experiment of its own.
  { ours: /^accepted$/, theirs: /Header field has wrong type/, holding: Uint8Array.of(10, 1) },
  // A receiver must ignore a kind that it does not know. A connection does; `fromBytes` has nothing to give.
  { ours: /message type \d+ is not known/, theirs: /^accepted$/ },
  // A bus name has at least two elements, none of them empty. libdbus does not check that of unique names.
  { ours: /bus name ":/, theirs: /^accepted$/ },
];

it('accepts and refuses the same mutated messages as libdbus', () => {
  const inputs = Array.from(mutants(corpus, 10_000), ({ input }) => input);
  const theirs: (true | string)[] = judge('libdbus', inputs);
  const verdicts = inputs.map((input, index) => {
    let ours = 'accepted';
    try {
      Message.fromBytes(input).body;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      ours = (error as Error).message;
    }
    return { ours, theirs: theirs[index] === true ? 'accepted' : theirs[index]!, input };
  });
  const unsettled = verdicts
    .filter(({ ours, theirs }) => (ours === 'accepted') !== (theirs === 'accepted'))
    .filter(
      ({ ours, theirs, input }) =>
        !SETTLED.some(
          (known) =>
            known.ours.test(ours) && known.theirs.test(theirs) && Buffer.from(input).includes(known.holding ?? ''),
        ),
    );
  expect(
    unsettled.slice(0, 12).map(({ input, ...verdict }) => ({ ...verdict, hex: Buffer.from(input).toString('hex') })),
  ).toEqual([]);
  expect(verdicts.filter(({ ours }) => ours === 'accepted').length).toBeGreaterThan(500);
});
