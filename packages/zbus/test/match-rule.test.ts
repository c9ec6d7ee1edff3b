import { DBus, formatMatchRule, type MatchRule, parseMatchRule } from '@x/zbus';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { privateBus, rulesOf, settled, take } from './support/connections.js';

it("reads both of the specification's spellings of the same quoted arguments", () => {
  const args = { 0: "'", 1: '\\', 2: ',', 3: '\\\\' };
  expect(parseMatchRule(String.raw`arg0=''\''',arg1='\',arg2=',',arg3='\\'`)).toEqual({ args });
  expect(parseMatchRule(String.raw`arg0=\',arg1=\,arg2=',',arg3=\\`)).toEqual({ args });
});

it('writes every key so that dbus-daemon reads the same rule', async () => {
  const connection = await (await privateBus()).connect();
  const daemon = connection.proxy(DBus);
  const text = fc.string({ unit: fc.constantFrom("'", '\\', ',', '=', ' ', 'a', 'é', '"', '/') });
  const header = {
    type: 'signal',
    sender: ':1.9',
    interface: 'a.b',
    member: 'M',
    destination: ':1.2',
    eavesdrop: true,
  } as const;
  await fc.assert(
    fc.asyncProperty(text, text, fc.boolean(), async (value, path, exact) => {
      const rule: MatchRule = {
        ...header,
        ...(exact ? { path: '/a' } : { pathNamespace: '/a' }),
        arg0Namespace: 'org',
        args: { 1: value },
        argPaths: { 63: path },
      };
      await daemon.addMatch({ rule: formatMatchRule(rule) });
      expect((await rulesOf(connection)).map(parseMatchRule)).toEqual([rule]);
      await daemon.removeMatch({ rule: formatMatchRule(rule) });
    }),
    { seed: 1, numRuns: 60 },
  );
});

it.each([
  ["type='note'", 'not a kind of message'],
  ["colour='red'", 'no key "colour"'],
  ["__proto__='x'", 'no key "__proto__"'],
  ["member='A',member='B'", 'given twice'],
  ["member='A", 'never closed'],
  ['member', 'expected key=value'],
  ["path='/a',path_namespace='/a'", 'cannot both'],
  ["arg64='x'", '0 to 63'],
  ["arg0='x',arg0path='/'", 'two conditions'],
  ["arg0namespace='a..b'", 'not the start of a bus or interface name'],
  ["interface='nodots'", 'interface'],
  ["eavesdrop='yes'", "'true' or 'false'"],
])('refuses %s, as dbus-daemon does', async (rule, reason) => {
  expect(() => parseMatchRule(rule)).toThrow(
    expect.objectContaining({ code: 'INVALID_MATCH_RULE', message: expect.stringContaining(reason) }),
  );
  const connection = await (await privateBus()).connect();
  await expect(connection.proxy(DBus).addMatch({ rule })).rejects.toMatchObject({
    errorName: expect.stringContaining('MatchRuleInvalid'),
  });
});

it('picks the same messages as dbus-daemon does for the same rule', async () => {
  const { connect } = await privateBus();
  const [sender, sharing] = [await connect(), await connect()];
  const texts = [
    '/',
    '/aa/',
    '/aa/bb/',
    '/aa/bb/cc/',
    '/aa/bb/cc',
    '/aa/b',
    '/aa',
    '/aa/bb',
    'com.example',
    'com.example.a',
    'com.examples',
    '',
  ];
  const signals = [
    ...texts.map((text) => ({ path: '/', signature: 's', body: [text] })),
    ...['/', '/aa/bb/cc', '/aa/bb', '/aa/bbb'].map((path) => ({ path, signature: 'o', body: [path] })),
    { path: '/aa', signature: 'a{sv}s', body: [{ a: 'b' }, '/aa'] },
    { path: '/aa', signature: '', body: [] },
  ];
  const rules = [
    "arg0path='/aa/bb/'",
    "arg0path='/aa/bb'",
    "arg0namespace='com.example'",
    "arg0='/aa/bb'",
    "arg0=''",
    "arg1='/aa'",
    "path_namespace='/aa/bb'",
    "path='/aa'",
  ];
  // With a rule for everything, all reach this connection and it must pick. The others leave that to the bus.
  await sharing.messages({ interface: 'a.b' });
  const pairs = [];
  for (const rule of rules) {
    const alone = await connect();
    await alone.proxy(DBus).addMatch({ rule: `interface='a.b',${rule}` });
    pairs.push({ alone, byBus: await alone.messages(), byUs: await sharing.messages(`interface='a.b',${rule}`) });
  }
  for (const [index, signal] of signals.entries())
    await sender.emitSignal({ ...signal, interface: 'a.b', member: `S${index}` });
  await settled(sender, sharing);
  for (const { alone, byBus, byUs } of pairs) {
    await settled(sender, alone);
    const expected = (await take(byBus, byBus.queued))
      .filter((message) => message.interface === 'a.b')
      .map(({ member }) => member);
    expect(expected.length).toBeGreaterThan(0);
    expect((await take(byUs, byUs.queued)).map(({ member }) => member)).toEqual(expected);
  }
});
