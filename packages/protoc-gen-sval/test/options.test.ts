import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import * as grpc from '@grpc/grpc-js';
import { t } from '@x/sval';
import { toDebug } from '@x/sval/fmt';
import { fromJson, toJson } from '@x/sval/json';
import { fromProtobuf, getExtension, int64AsNumber, int64AsString, toProtobuf } from '@x/sval-protobuf';
import { fromDescriptorSet } from '@x/sval-protobuf/descriptors';
import { grpcClient, grpcHandlers } from '@x/sval-protobuf/grpc';
import { fromProtoJson, toProtoJson } from '@x/sval-protobuf/json';
import { fromProtoText, toProtoText } from '@x/sval-protobuf/text';
import { applyFieldMask } from '@x/sval-protobuf/well-known';
import { describe, expect, it, onTestFinished } from 'vitest';
import { decode, descriptorSet, encode, hex, protoc, thrownBy } from '../../sval-protobuf/test/codecs.js';
import { scratchFolder } from '../../zbus/test/support/sandbox.js';
import { complaintsAbout } from '../scripts/compile.js';
import { generate, modulesIn, scratch } from './generated.js';

const FILES = {
  'ledger.proto': `edition = "2023"; import "google/protobuf/timestamp.proto"; import "google/protobuf/any.proto";
    message Entry {
      uint64 entry_id = 1 [features.field_presence = IMPLICIT];
      sint64 change = 2;
      repeated sfixed64 past_totals = 3;
      map<int64, fixed64> by_account = 4;
      int64 floor = 5 [default = -7];
      oneof paid_with { int64 card_number = 6; string voucher = 7; }
      google.protobuf.Timestamp booked_at = 8;
      int32 lineNumber = 9 [json_name = "line"];
      google.protobuf.Any extra = 10;
      extensions 100;
    }
    extend Entry { int64 audit_id = 100; }
    service Ledger { rpc BookEntry(Entry) returns (Entry); }`,
};
const bytesOf = (text) => protoc(FILES, ['--encode=Entry'], text);

const TEXT = `entry_id: 9007199254740991 change: 0 past_totals: [-9007199254740991, 0] by_account { key: -1 value: 2 }
  card_number: 5 booked_at { seconds: 60 } lineNumber: 3`;
const JSON_TEXT =
  '{"entryId":"9007199254740991","change":"0","pastTotals":["-9007199254740991","0"],"byAccount":{"-1":"2"},' +
  '"cardNumber":"5","bookedAt":"1970-01-01T00:01:00Z","line":3}';

/** What `TEXT` stands for. The Timestamp is the same under every option. */
function entryOf(spell, keepCase) {
  const key = (name) => (keepCase ? name : name.replace(/_(.)/g, (_, letter) => letter.toUpperCase()));
  return {
    [key('entry_id')]: spell(2 ** 53 - 1),
    change: spell(0),
    [key('past_totals')]: [spell(1 - 2 ** 53), spell(0)],
    [key('by_account')]: new Map([[spell(-1), spell(2)]]),
    [key('paid_with')]: { case: key('card_number'), value: spell(5) },
    [key('booked_at')]: { seconds: 60n, nanos: 0 },
    lineNumber: 3,
  };
}

/** The generated and the run-time schemas under some options. */
async function bothKinds(int64, keepCase) {
  const out = generate(FILES, undefined, [`--sval_opt=int64=${int64},keep_case=${keepCase}`]);
  const module = await import(join(out, 'ledger_sval.ts'));
  const set = fromDescriptorSet(descriptorSet(FILES), { int64, keepCase });
  const generated = { ...module, audit: module[keepCase ? 'audit_id' : 'auditId'] };
  const atRunTime = { Entry: set.message('Entry'), Ledger: set.service('Ledger'), audit: set.extension('audit_id') };
  return { out, kinds: Object.entries({ generated, 'run-time': atRunTime }) };
}

const [strings, numbers, kept] = [
  await bothKinds('string', true),
  await bothKinds('number', false),
  await bothKinds('bigint', true),
];

describe.each([
  ['int64=string,keep_case=true', strings, String, true],
  ['int64=number', numbers, Number, false],
  ['keep_case=true', kept, BigInt, true],
])('%s', (_, { kinds }, spell, keepCase) => {
  const entry = entryOf(spell, keepCase);
  const bytes = bytesOf(TEXT);

  describe.each(kinds)('a %s schema', (_, { Entry, Ledger, audit }) => {
    it('has the bytes of protoc', () => {
      expect({ ...decode(Entry, bytes) }).toEqual(entry);
      expect(hex(encode(Entry, entry))).toBe(hex(bytes));
      expect(getExtension(fromProtobuf(Entry, bytesOf('[audit_id]: 8')), audit)).toBe(spell(8));
    });

    it('gives zeros and defaults in the chosen type, and does not write them', () => {
      const empty = decode(Entry, new Uint8Array());
      expect({ id: empty.entry_id ?? empty.entryId, floor: empty.floor }).toEqual({ id: spell(0), floor: spell(-7) });
      expect(encode(Entry, empty)).toHaveLength(0);
    });

    it('changes nothing in ProtoJSON and the text format', () => {
      expect(toProtoJson(Entry, entry)).toBe(JSON_TEXT);
      expect({ ...fromProtoJson(Entry, JSON_TEXT) }).toEqual(entry);
      expect(toProtoText(Entry, entry)).toBe(protoc(FILES, ['--decode=Entry'], bytes).toString());
      expect({ ...fromProtoText(Entry, TEXT) }).toEqual(entry);
      expect({ ...fromJson(Entry, toJson(Entry.of(entry))) }).toEqual(entry);
    });

    it('is masked by the names in the file', () => {
      const masked = applyFieldMask(Entry, { paths: ['past_totals', 'card_number', 'lineNumber'] }, entry);
      const expected = bytesOf('past_totals: [-9007199254740991, 0] card_number: 5 lineNumber: 3');
      expect(hex(encode(Entry, masked))).toBe(hex(expected));
    });

    it('leaves the keys of an Any as its functions take them', () => {
      expect(fromProtobuf(Entry, bytesOf('extra { type_url: "a/b" }')).extra.typeUrl).toBe('a/b');
    });

    it('serves a client that has the default options', async () => {
      const address = `unix:${join(scratchFolder(), 'ledger.sock')}`;
      const server = new grpc.Server();
      const client = new grpc.Client(address, grpc.credentials.createInsecure());
      onTestFinished(() => {
        client.close();
        server.forceShutdown();
      });
      let received: unknown;
      const bookEntry = (request) => {
        received = { ...request };
        return entry;
      };
      server.addService(Ledger, grpcHandlers(Ledger, { bookEntry }));
      await promisify(server.bindAsync.bind(server))(address, grpc.ServerCredentials.createInsecure());
      const plain = entryOf(BigInt, false);
      const ledger = grpcClient(fromDescriptorSet(descriptorSet(FILES)).service('Ledger'), client);
      expect({ ...(await ledger.bookEntry(plain)) }).toEqual(plain);
      expect(received).toEqual(entry);
    });
  });
});

it.each(strings.kinds)('a %s schema takes all 64 bits as a string, and nothing but digits', (_, { Entry }) => {
  const entry_id = '18446744073709551615';
  expect(decode(Entry, bytesOf(`entry_id: ${entry_id}`)).entry_id).toBe(entry_id);
  expect(hex(encode(Entry, { entry_id }))).toBe(hex(bytesOf(`entry_id: ${entry_id}`)));
  for (const wrong of ['', ' 1', '0x10', '1.0', '1e3', '01', '-0', '-1', '18446744073709551616', 2 ** 53, null]) {
    expect(thrownBy(() => toProtobuf(Entry, { entry_id: wrong }))).toMatchObject({
      name: 'ProtobufError',
      path: ['entry_id'],
    });
  }
});

it.each(numbers.kinds)('a %s schema refuses what a number cannot hold, on every path', (_, { Entry }) => {
  const refusal = { name: 'ProtobufError', path: ['pastTotals', 0] };
  for (const big of ['9007199254740992', '-9007199254740992']) {
    const reading = { ...refusal, message: expect.stringContaining(`a number cannot hold ${big}`) };
    expect(thrownBy(() => fromProtobuf(Entry, bytesOf(`past_totals: ${big}`)))).toMatchObject(reading);
    expect(thrownBy(() => fromProtoJson(Entry, `{"pastTotals":["${big}"]}`))).toMatchObject(reading);
    expect(thrownBy(() => fromProtoText(Entry, `past_totals: ${big}`))).toMatchObject(reading);
    for (const write of [toProtobuf, toProtoJson, toProtoText]) {
      for (const wrong of [Number(big), BigInt(big), 0.5]) {
        expect(thrownBy(() => write(Entry, { pastTotals: [wrong] }))).toMatchObject(refusal);
      }
    }
  }
});

it('keeps names that every object inherits as ordinary keys', async () => {
  const files = {
    'odd.proto': `syntax = "proto2";
      message Odd { optional int64 __proto__ = 1; optional int64 constructor = 2; oneof valueOf { int64 toString = 3; } }`,
  };
  const { Odd } = await import(
    join(generate(files, undefined, ['--sval_opt=keep_case=true,int64=string']), 'odd_sval.ts')
  );
  const text = '__proto__: 1\nconstructor: 2\ntoString: 3\n';
  const bytes = protoc(files, ['--encode=Odd'], text);
  for (const schema of [
    Odd,
    fromDescriptorSet(descriptorSet(files), { keepCase: true, int64: 'string' }).message('Odd'),
  ]) {
    const odd = decode(schema, bytes);
    expect(Object.entries(odd).sort()).toEqual([
      ['__proto__', '1'],
      ['constructor', '2'],
      ['valueOf', { case: 'toString', value: '3' }],
    ]);
    expect(toProtoText(schema, odd)).toBe(text);
    expect(hex(encode(schema, fromProtoJson(schema, toProtoJson(schema, odd, { protoNames: true }))))).toBe(hex(bytes));
    expect(encode(schema, {})).toHaveLength(0);
  }
});

it('refuses a default that a number cannot hold, and an option or schema that is none', () => {
  const reason = 'a number cannot hold 9223372036854775807, the default of';
  for (const body of [
    'message A { optional int64 top = 1 [default = 9223372036854775807]; }',
    'message A { extensions 1; } extend A { optional int64 top = 1 [default = 9223372036854775807]; }',
  ]) {
    const files = { 'a.proto': `syntax = "proto2"; ${body}` };
    expect(() => fromDescriptorSet(descriptorSet(files), { int64: 'number' })).toThrow(reason);
  }
  expect(() => generate(FILES, undefined, ['--sval_opt=int64=long'])).toThrow('int64 is one of bigint, string, number');
  expect(() => fromDescriptorSet(new Uint8Array(), { int64: 'long' })).toThrow("int64 is 'bigint', 'string' or");
  expect(() => fromDescriptorSet(new Uint8Array(), { keepCase: 'yes' })).toThrow('keepCase is true or false');
  for (const as of [int64AsString, int64AsNumber]) expect(() => as(t.i32)).toThrow('takes a 64-bit integer');
});

it('writes the types that the options choose', () => {
  const caller = `import { toProtobuf } from '@x/sval-protobuf';
    import { timestampToDate } from '@x/sval-protobuf/well-known';
    import * as numbers from '${numbers.out}/ledger_sval.js';
    import * as strings from '${strings.out}/ledger_sval.js';
    const [a, b] = [strings.Entry.parse({}), numbers.Entry.parse({})];
    export const asStrings: [string, string[], Map<string, string>] = [a.entry_id, a.past_totals, a.by_account];
    export const asNumbers: [number, number[], Map<number, number>] = [b.entryId, b.pastTotals, b.byAccount];
    export const booked: Date = timestampToDate(a.booked_at!);
    toProtobuf(strings.Entry, { paid_with: { case: 'card_number', value: '5' }, by_account: { '1': '2' } });
    // @ts-expect-error: not the name as written
    toProtobuf(strings.Entry, { entryId: '1' });
    // @ts-expect-error: not a number
    toProtobuf(numbers.Entry, { entryId: 1n });`;
  writeFileSync(join(scratch, 'caller.ts'), caller);
  const modules = [strings, numbers].flatMap(({ out }) => modulesIn(out).map((file) => join(out, file)));
  expect(complaintsAbout([...modules, join(scratch, 'caller.ts')])).toEqual([]);
});

describe('debug_redact', async () => {
  const files = {
    'login.proto': `syntax = "proto2";
      message Login {
        optional string user = 1 [debug_redact = false];
        optional string password = 2 [debug_redact = true];
        required int64 pin = 3 [debug_redact = true];
        optional string hint = 4 [debug_redact = true, default = "none"];
        repeated string codes = 5 [debug_redact = true];
        map<string, string> answers = 6 [debug_redact = true];
        optional Login earlier = 7 [debug_redact = true];
        oneof second { string token_1 = 8 [debug_redact = true]; }
        extensions 100;
      }
      extend Login { optional string seed = 100 [debug_redact = true]; }`,
    'plain.proto': 'syntax = "proto3"; message Key { string id = 1; string secret = 2 [debug_redact = true]; }',
  };
  const out = generate(files);
  const generated = { ...(await import(join(out, 'login_sval.ts'))), ...(await import(join(out, 'plain_sval.ts'))) };
  const set = fromDescriptorSet(descriptorSet(files));
  const atRunTime = { Login: set.message('Login'), Key: set.message('Key'), seed: set.extension('seed') };
  const text = `user: "ann" password: "hush" pin: 4711 hint: "hush" codes: "hush" answers { key: "hush" value: "hush" }
    earlier { user: "hush" pin: 4711 } token_1: "hush"`;

  it.each([
    ['generated', generated],
    ['run-time', atRunTime],
  ])('hides every kind of field of a %s schema from people, and not from the wire', (_, { Login, Key, seed }) => {
    const bytes = protoc(files, ['--encode=Login'], text);
    const login = decode(Login, bytes);
    const shown = toDebug(Login.of(login));
    expect(shown).toContain('ann');
    expect(shown.match(/\[Redacted\]/g)).toHaveLength(7);
    expect(shown).not.toMatch(/hush|4711/);
    expect(toDebug(Key.of({ id: 'k', secret: 'hush' }))).toMatch(/"k".*\[Redacted\]/);
    expect(toDebug(seed.field.of('hush'))).toBe('[Redacted]');
    expect(thrownBy(() => toProtobuf(Login, { pin: 'hush' })).message).not.toContain('hush');
    expect(hex(encode(Login, login))).toBe(hex(bytes));
    expect(fromProtoJson(Login, toProtoJson(Login, login))).toEqual(login);
  });
});
