import type { Schema } from '@x/sval';
import type { CodecSuite, Contender, Task } from '../harness/suite.js';
import { OTHER_DATA, REQUESTS } from './json/requests.js';

const ONE = REQUESTS[1]!;
// As if it had been read from a file: the text is flat.
const TEXT = Buffer.from(JSON.stringify(REQUESTS)).toString();

/** A string that was built by appending is joined only when it is read, so each task reads its result once. */
function written(write: () => string | undefined): Task {
  return {
    run() {
      const json = write()!;
      json.indexOf('\0', json.length - 1);
      return json;
    },
  };
}

/** For a row beside a library that sorts keys, where only the data can be equal. */
const inAnyOrder = (task: Task): Task => ({ ...task, canonical: (json: string) => JSON.parse(json) });

function stringifier(stringify: (value: unknown) => string | undefined): Contender {
  const batch = written(() => stringify(REQUESTS));
  const one = written(() => stringify(ONE));
  return {
    tasks: { schema: batch, schemaOne: one, plain: batch, bagJson: inAnyOrder(one), bagText: inAnyOrder(one) },
    warmUp: () => OTHER_DATA.map((value) => stringify(value)),
  };
}

async function ours(): Promise<Contender> {
  const { t } = await import('@x/sval');
  const { fromJson, toJson } = await import('@x/sval/json');
  const { ValueBag } = await import('@x/value-bag');
  const Request = t.record({
    id: t.u32,
    time: t.u64,
    method: t.enum(['GET', 'POST', 'PUT', 'DELETE']),
    url: t.text,
    status: t.u16,
    seconds: t.f64,
    cached: t.bool,
    message: t.text,
    client: t.record({ address: t.text, port: t.u16, agent: t.text }),
    tags: t.seq(t.text),
    user: t.option(t.text),
  });
  const Batch = t.seq(Request);
  const Other = t.map(t.text, t.tuple([t.i64, t.any]));
  const otherSchemas: Schema[] = [
    t.record({ name: t.text, powered: t.bool, uuids: t.seq(t.text), rssi: t.i16 }),
    t.tuple([t.u8, t.f32, t.unit, t.text, t.seq(t.record({ deep: t.union({ deeper: t.binary }) }))]),
    t.record({ level: t.u8, error: t.record({ code: t.text, errno: t.i32 }), at: t.text }),
  ];
  const { tasks, warmUp } = stringifier(toJson);
  return {
    tasks: {
      ...tasks,
      schema: written(() => toJson(Batch.of(REQUESTS))),
      schemaOne: written(() => toJson(Request.of(ONE))),
      capture: { run: () => REQUESTS.map((each) => ValueBag.from(each)), canonical: (bags: unknown[]) => bags.length },
      bagJson: inAnyOrder(written(() => JSON.stringify(ValueBag.from(ONE)))),
      bagText: inAnyOrder(written(() => toJson(ValueBag.from(ONE)))),
      read: {
        run: () => fromJson(Batch, TEXT),
        canonical: (requests: { time: bigint }[]) => requests.map((each) => ({ ...each, time: Number(each.time) })),
      },
    },
    warmUp() {
      warmUp?.();
      fromJson(Other, toJson(Other.of(new Map([['a', [1n, OTHER_DATA]]]))));
      for (const value of OTHER_DATA) JSON.stringify(ValueBag.from(value));
      for (const value of OTHER_DATA) toJson(ValueBag.from(value));
      for (const [position, schema] of otherSchemas.entries()) fromJson(schema, JSON.stringify(OTHER_DATA[position]));
    },
  };
}

const bagText = { work: 'toJson of a ValueBag of one record', task: 'bagText' };
const bagJson = { work: 'JSON.stringify of a ValueBag of one record', task: 'bagJson' };

/** JSON output and input, and the cost of capturing a value for a log. */
export const suite: CodecSuite = {
  contenders: {
    ours,
    'JSON.stringify': async () => stringifier(JSON.stringify),
    'JSON.parse': async () => ({
      tasks: { read: { run: () => JSON.parse(TEXT) } },
      warmUp: () => JSON.parse(JSON.stringify(OTHER_DATA)),
    }),
    'safe-stable-stringify': async () => stringifier((await import('safe-stable-stringify')).stringify),
    // Sorting keys is work that none of the others does.
    'safe-stable-stringify, unsorted': async () =>
      stringifier((await import('safe-stable-stringify')).configure({ deterministic: false })),
    'an object literal': async () => ({
      tasks: {
        capture: { run: () => REQUESTS.map((value) => ({ value })), canonical: (boxes: unknown[]) => boxes.length },
      },
    }),
  },
  rows: [
    {
      work: 'schema value to JSON, 512 records',
      task: 'schema',
      beside: 'JSON.stringify',
      ratio: 'cost',
      mustReach: 1.5,
      aim: 1,
    },
    {
      work: 'schema value to JSON, one record',
      task: 'schemaOne',
      beside: 'JSON.stringify',
      ratio: 'cost',
      mustReach: 1.5,
      aim: 1,
    },
    {
      work: 'plain data to JSON, 512 records',
      task: 'plain',
      beside: 'safe-stable-stringify, unsorted',
      ratio: 'cost',
      mustReach: 1,
    },
    {
      work: 'plain data to JSON, 512 records',
      task: 'plain',
      beside: 'JSON.stringify',
      besideTask: 'schema',
      ratio: 'cost',
    },
    { work: 'capture 512 values in ValueBags', task: 'capture', beside: 'an object literal', ratio: 'cost' },
    { ...bagText, beside: 'safe-stable-stringify', ratio: 'cost', mustReach: 1, aim: 0.7 },
    { ...bagText, beside: 'safe-stable-stringify, unsorted', ratio: 'cost' },
    { ...bagJson, beside: 'safe-stable-stringify', ratio: 'cost', mustReach: 1, aim: 0.7 },
    { ...bagJson, beside: 'JSON.stringify', ratio: 'cost' },
    { work: 'fromJson, 512 records', task: 'read', beside: 'JSON.parse', ratio: 'cost', mustReach: 2, aim: 1.3 },
  ],
};
