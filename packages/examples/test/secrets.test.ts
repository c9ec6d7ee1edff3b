import { inspect } from 'node:util';
import { type Schema, stream, t, tags, ValidatingStream, ValueBuffer } from '@x/sval';
import { toDebug } from '@x/sval/fmt';
import { fromJson, toJson, writeJson } from '@x/sval/json';
import { fromProtobuf, pb, protobufTags, streamToProtobuf, toProtobuf } from '@x/sval-protobuf';
import { fromProtoJson, toProtoJson } from '@x/sval-protobuf/json';
import { fromProtoText, toProtoText } from '@x/sval-protobuf/text';
import { ValueBag } from '@x/value-bag';
import { Connection, defineInterface } from '@x/zbus';
import { startTestBus } from '@x/zbus/testing';
import { fromBytes, toBytes, Variant, z } from '@x/zvariant';
import { coerce } from '@x/zvariant/wire';
import { describe, expect, test } from 'vitest';

const SECRET = /hunter2|4242/;
const everything = (value: unknown) => inspect(value, { depth: null, showHidden: true });

function failure(run: () => unknown): Error {
  try {
    run();
  } catch (error) {
    // A line number in a stack could look like the secret number.
    expect(everything(error).replace(/^\s+at .*$/gm, '')).not.toMatch(SECRET);
    return error as Error;
  }
  throw new Error('nothing was thrown');
}

type Mark = (schema: Schema) => Schema;
const marked: Mark = (schema) => schema.sensitive();
const unmarked: Mark = (schema) => schema;
const same = { encode: (value: unknown) => value, decode: (value: unknown) => value };
const picky = {
  encode(value: unknown) {
    if (typeof value !== 'string') throw new Error(`bad ${value}`);
    return value;
  },
  decode: (value: unknown) => value,
};

/** Each place for a secret, with a right value and a wrong one. */
const PLACES: [string, (mark: Mark) => Schema, unknown, unknown][] = [
  ['text', (mark) => mark(t.text), 'hunter2', 4242],
  ['a number', (mark) => mark(t.u16), 4242, 424242],
  ['a wide number', (mark) => mark(t.u64), 4242n, 4.242e18],
  ['an encoded number', (mark) => mark(t.u32).tag(protobufTags.fixed32), 4242, 'hunter2'],
  ['an enum', (mark) => mark(t.enum({ hunter: 0, other: 1 })), 'other', 'hunter2'],
  ['an option, inside', (mark) => z.optional(mark(t.text)), 'hunter2', 4242],
  ['an option, outside', (mark) => mark(z.optional(t.text)), 'hunter2', 4242],
  ['an element', (mark) => t.seq(mark(t.u16)), [4242], 'hunter2'],
  ['a tuple', (mark) => t.tuple([t.bool, mark(t.text)]), [true, 'hunter2'], [true, 4242]],
  ['the value of a map', (mark) => t.map(t.text, mark(t.text)), new Map([['a', 'hunter2']]), new Map([['a', 4242]])],
  ['the key of a map', (mark) => t.map(mark(t.text), t.u8), new Map([['hunter2', 1]]), new Map([['hunter2', -1]])],
  ['a whole map', (mark) => mark(t.map(t.text, t.u8)), new Map([['hunter2', 1]]), new Map([['hunter2', -1]])],
  ['a whole record', (mark) => mark(t.record({ a: t.text })), { a: 'hunter2' }, { a: 4242 }],
  ['a nested record', (mark) => t.record({ a: mark(t.text) }), { a: 'hunter2' }, '{"a":"hunter2"}'],
  ['a flattened record', (mark) => mark(t.record({ a: t.text })).flatten(), { a: 'hunter2' }, { a: 4242 }],
  ['a flattened field', (mark) => t.record({ a: mark(t.text) }).flatten(), { a: 'hunter2' }, 'hunter2'],
  [
    'a case',
    (mark) => t.union({ a: t.text, b: mark(t.text) }),
    { case: 'b', value: 'hunter2' },
    { case: 'b', value: 4242 },
  ],
  ['t.lazy, inside', (mark) => t.lazy(() => mark(t.text)), 'hunter2', 4242],
  ['t.lazy, outside', (mark) => mark(t.lazy(() => t.text)), 'hunter2', 4242],
  ['t.custom, inside', (mark) => t.custom(mark(t.text), picky), 'hunter2', 4242],
  ['t.custom, outside', (mark) => mark(t.custom(t.text, same)), 'hunter2', 4242],
  ['an optional entry', (mark) => z.dict({ a: mark(t.option(t.text)) }), { a: 'hunter2' }, { a: 4242 }],
  ['an optional struct', (mark) => z.optional(t.record({ a: mark(t.char) })), { a: '§' }, { a: 'hunter2' }],
  ['a variant', (mark) => mark(z.variant), new Variant('s', 'hunter2'), 4242],
  ['an object path', (mark) => mark(z.objectPath), '/hunter2', 'hunter2'],
];

const ROOTS: [string, (fields: Record<string, Schema>) => Schema][] = [
  ['t.record', t.record],
  ['z.dict', z.dict],
  ['pb.message', pb.message],
  ['portable record', (fields) => z.portable(t.record(fields))],
  ['portable message', (fields) => z.portable(pb.message(fields))],
];

function shownToPeople(value: unknown): string[] {
  const bags = (['from', 'captureJson', 'captureDebug', 'captureSval'] as const).map((how) => ValueBag[how]({ value }));
  return [
    toDebug(value),
    toDebug(value, { pretty: true }),
    inspect(value),
    JSON.stringify(value),
    toDebug(ValueBuffer.from(value)),
    JSON.stringify(stream(new ValidatingStream(new ValueBuffer()), value).end()),
    ...bags.flatMap((bag) => [String(bag), inspect(bag), JSON.stringify(bag), toJson(bag)]),
    ...bags.map((bag) => everything(structuredClone(bag.toOwned()))),
    Buffer.from(streamToProtobuf(bags[0]).toBytes()).toString('latin1'),
  ];
}

/** The result of each format. D-Bus cannot carry every schema. */
function written(schema: Schema, value: unknown) {
  const chunks: string[] = [];
  writeJson((chunk) => chunks.push(chunk), schema.of(value));
  const attempt = (write: () => unknown) => {
    try {
      return write();
    } catch (error) {
      expect(error).toMatchObject({ code: 'UNSUPPORTED_TYPE' });
      return 'unsupported';
    }
  };
  return {
    json: toJson(schema.of(value)),
    streamedJson: chunks.join(''),
    protobuf: toProtobuf(schema, value),
    streamedProtobuf: streamToProtobuf(ValueBuffer.from(schema.of(value))).toBytes(),
    dbus: attempt(() => toBytes(schema, value)),
    gvariant: attempt(() => toBytes(schema, value, { format: 'gvariant' })),
  };
}

describe.each(ROOTS)('in a %s', (_, root) => {
  describe.each(PLACES)('%s', (_, place, right, wrong) => {
    const schemaWith = (mark: Mark) => root({ name: t.text, secret: place(mark) });
    const User = schemaWith(marked);

    test('shows as a mark to people, and is whole on the wire', () => {
      const user = { name: 'ada', secret: right };
      for (const text of shownToPeople(User.of(user))) {
        expect(text).not.toMatch(SECRET);
        expect(text).toContain('[Redacted]');
        expect(text).toContain('ada');
      }
      expect(written(User, user)).toEqual(written(schemaWith(unmarked), user));
    });

    test('stays out of errors', () => {
      const user = { name: 'ada', secret: wrong };
      failure(() => User.parse(user));
      failure(() => toJson(User.of(user)));
      failure(() => toDebug({ nested: [User.of(user)] }));
      failure(() => JSON.stringify(User.of(user)));
      failure(() => toProtobuf(User, user));
      failure(() => streamToProtobuf({ user: User.of(user) }));
      failure(() => toBytes(User, user));
      failure(() => toBytes(User, user, { format: 'gvariant' }));
      failure(() => toBytes('av', [new Variant(User, user)]));
      failure(() => new Variant('av', [new Variant(User, user)]).unwrap());
      const bag = ValueBag.from(User.of(user));
      expect(everything([User['~standard'].validate(user), User.of(user), bag, bag.toJSON()])).not.toMatch(SECRET);
    });
  });
});

describe('an error', () => {
  const User = t.record({ name: t.text, pin: t.u8.sensitive() });

  test('still names the place and the cause', () => {
    const messages = (pin: never) =>
      [
        () => User.parse({ name: '', pin }),
        () => toBytes(User, { name: '', pin }),
        () => toProtobuf(User, { name: '', pin }),
      ].map((run) => failure(run).message);
    expect(messages(4242 as never)).toEqual(Array(3).fill('pin: [Redacted] does not fit u8'));
    expect(messages('hunter2' as never)).toEqual(Array(3).fill('pin: expected a number for u8, got [Redacted]'));
  });

  test('shows the value of a field that is not sensitive', () => {
    const user = { name: 7 as never, pin: 1 };
    for (const run of [
      () => User.parse(user),
      () => toBytes(User, user),
      () => toProtobuf(User, user),
      () => toJson([User.of(user)]),
    ]) {
      expect(failure(run).message).toMatch(/name: expected a string, got 7$/);
    }
  });

  test.each([
    ['{"name":"","pin":4242}', 'pin: [Redacted] does not fit u8 (line 1, column 18)'],
    ['{"name":"","pin":hunter2}', 'pin: expected a JSON value, got [Redacted] (line 1, column 18)'],
    ['{"name":"","pin":1hunter2}', 'expected "," or "}", got [Redacted] (line 1, column 19)'],
    ['{"name":""}', 'pin: the key "pin" is missing (line 1, column 1)'],
  ])('from reading %s', (json, message) => {
    expect(failure(() => fromJson(User, json)).message).toBe(message);
  });

  test('from decoding bytes or text', () => {
    const Wide = t.record({ name: t.text, pin: t.u32 });
    failure(() => fromProtobuf(User, toProtobuf(Wide, { name: '', pin: 4242 })));
    const Role = t.record({ role: t.enum(['admin']).sensitive() });
    for (const format of ['dbus', 'gvariant'] as const) {
      const error = failure(() => fromBytes(Role, toBytes('(u)', [4242], { format }), { format }));
      expect(error).toMatchObject({ code: 'TYPE_MISMATCH', path: ['role'] });
    }
    failure(() => new Variant('(u)', [4242]).as(Role));
    failure(() => Variant.parse("('', hunter2)", User));
    failure(() => coerce(new Variant('(su)', ['', 4242]), User));
  });
});

test('a secret of the wrong type that a dictionary keeps is hidden in the report and in $unknown', () => {
  const Settings = z.dict({ pin: t.option(t.u8).sensitive() }, { unknownKeys: 'keep' });
  const reports: Error[] = [];
  const settings = coerce(new Variant('a{sv}', { pin: new Variant('u', 4242) }), Settings, (error) =>
    reports.push(error),
  );
  expect(reports).toMatchObject([{ path: ['pin'] }]);
  expect(everything(reports)).not.toMatch(SECRET);
  expect(JSON.stringify(Settings.of(settings))).toBe('{"$unknown":"[Redacted]"}');
  expect(toJson(Settings.of(settings))).toContain('4242');
});

test('a variant that was made with a secret is hidden as a whole', () => {
  const inner = new Variant(t.record({ password: t.text.sensitive() }), { password: 'hunter2' });
  for (const variant of [inner, new Variant('a{sv}', { inner })]) {
    for (const text of shownToPeople(variant)) expect(text).not.toMatch(SECRET);
    expect(toJson(variant)).toContain('hunter2');
    expect(`${variant}`).toBe(`@${variant.signature} [Redacted]`);
  }
});

test('a variant that was made with a secret stays hidden in a schema that has none', () => {
  const psk = new Variant(t.text.sensitive(), 'hunter2');
  const Kept = z.dict({}, { unknownKeys: 'keep' });
  const places: [Schema, unknown][] = [
    [Kept, { $unknown: { psk } }],
    [z.portable(Kept), { $unknown: { psk } }],
    [z.portable('a{sv}'), { psk }],
    [z.portable(t.any), [new Variant('av', [psk])]],
  ];
  for (const [schema, value] of places) {
    for (const text of shownToPeople(schema.of(value))) expect(text).not.toMatch(SECRET);
    expect(fromJson(schema, toJson(schema.of(value)))).toEqual(value);
    expect(fromProtobuf(schema, toProtobuf(schema, value))).toEqual(value);
  }
});

test('an absent secret shows as absent', () => {
  const User = t.record({ a: t.option(t.text.sensitive()), b: t.option(t.text).sensitive() });
  expect(toDebug(User.of({ a: 'hunter2' }))).toBe('{ a: [Redacted], b: None }');
  expect(JSON.stringify(User.of({ b: 'hunter2' }))).toBe('{"b":"[Redacted]"}');
});

test('copying the properties of a value, or inspecting a wrong one, gives no secret', () => {
  const User = t.record({ name: t.text, password: t.text.sensitive() });
  const user = User.of({ name: 7 as never, password: 'hunter2' });
  expect(everything({ ...user })).not.toMatch(SECRET);
  expect(inspect(user)).toBe("{ error: 'name: expected a string, got 7', data: '[Redacted]' }");
  expect(user.value.password).toBe('hunter2');
});

describe('a bag', () => {
  const secret = t.text.sensitive().of('hunter2');

  test('casts no secret', () => {
    for (const bag of [ValueBag.from(secret), ValueBag.from(secret).toOwned()]) {
      expect({ text: bag.toText(), shown: String(bag) }).toEqual({ text: undefined, shown: '[Redacted]' });
    }
    expect(ValueBag.from([secret]).toSeq('text')).toBeUndefined();
  });

  test('holds no part of a secret wherever it is cut short', () => {
    const bag = ValueBag.from([1, t.seq(t.text).sensitive().of(['hunter2', 'hunter2']), ValueBuffer.from([secret]), 2]);
    for (let maxTokens = 0; maxTokens < 40; maxTokens++) expect(toJson(bag.toOwned({ maxTokens }))).not.toMatch(SECRET);
    expect(toJson(bag)).toBe('[1,"[Redacted]",["[Redacted]"],2]');
  });

  test('goes on after a hand-written value that fails inside the tag', () => {
    const failing = {
      streamTo(target: ValueBuffer) {
        target.taggedBegin(tags.sensitive);
        target.text('hunter2');
        throw new Error('no');
      },
    };
    expect(toJson(ValueBag.from([failing, 2]))).toBe('["[Threw Error: no]",2]');
  });
});

test('errors on a bus hold no secret, on either side', async () => {
  const login = (pin: Schema, reply = pin) =>
    defineInterface({
      name: 'org.example.Login',
      defaultService: 'org.example.Login',
      defaultPath: '/',
      methods: { check: { in: { pin }, out: reply } },
      properties: { pin: { type: pin, access: 'readwrite' }, last: { type: reply } },
    });
  const Pin = t.enum(['none']).sensitive();
  const errors: unknown[] = [];
  const onError = (error: unknown) => errors.push(error);
  await using bus = await startTestBus();
  await using service = await Connection.connect(bus.address, { onError });
  await using client = await Connection.connect(bus.address, { onError });
  await service.requestName('org.example.Login');
  service.objectServer.at('/', login(Pin, t.u32), { check: () => 4242, pin: 'none', last: 4242 });
  service.objectServer.at('/faulty', login(Pin), { check: () => 'hunter2', pin: 'hunter2', last: 'none' });

  const [exact, plain] = [client.proxy(login(Pin)), client.proxy(login(t.u32))];
  const narrow = client.proxy(login(Pin, t.u8.sensitive()));
  const faulty = client.proxy(login(Pin), { path: '/faulty' });
  const results = await Promise.allSettled([
    exact.check({ pin: 'hunter2' }),
    exact.$properties.pin.set('hunter2'),
    plain.check({ pin: 4242 }),
    plain.$properties.pin.set(4242),
    exact.check({ pin: 'none' }),
    exact.$properties.last.get(),
    narrow.check({ pin: 'none' }),
    narrow.$properties.last.get(),
    faulty.check({ pin: 'none' }),
    faulty.$properties.pin.get(),
  ]);
  errors.push(...results.map((result) => (result as PromiseRejectedResult).reason));
  const messages = errors.map(
    (error) =>
      failure(() => {
        throw error;
      }).message,
  );
  const unmarked = messages.filter((message) => !message.includes('[Redacted]'));
  for (const message of unmarked) expect(message).toMatch(/has the signature|failed inside the service/);
  expect(messages.length - unmarked.length).toBe(8);
});

test("protobuf's JSON and text formats carry a secret whole, and keep it out of errors", () => {
  const User = pb.message(
    { pins: t.map(t.text, t.u32).sensitive(), role: pb.enum({ NONE: 0 }).sensitive() },
    { name: 'User' },
  );
  for (const write of [toProtoJson, toProtoText]) {
    expect(write(User, { pins: new Map([['hunter2', 4242]]) })).toMatch(/hunter2.*4242/s);
    failure(() => write(User, { pins: new Map([['hunter2', -4242]]) }));
  }
  for (const json of [
    '{"pins":{"hunter2":-4242}}',
    '{"role":"hunter2"}',
    '{"role":hunter2}',
    '{"pins":{"hunter2":1,"hunter2":1}}',
  ]) {
    failure(() => fromProtoJson(User, json));
  }
  for (const text of [
    'pins { key: "hunter2" value: -4242 }',
    'role: hunter2',
    'pins { key: hunter2 }',
    'pins { key: "a"hunter2" }',
  ]) {
    failure(() => fromProtoText(User, text));
  }
});
