import { execFileSync } from 'node:child_process';
import {
  Authority,
  busNameSubject,
  checkAuthorization,
  PolkitError,
  processSubject,
  sessionSubject,
} from '@x/zbus-polkit';
import { fromBytes, signatureOf, toBytes, type WireType } from '@x/zvariant';
import { expect, onTestFinished, test, vi } from 'vitest';
import { AGENT_PATH, approve, registerAgent, serveAgent } from './support/agent.js';
import { ACTIONS, NOBODY, startPolkitd } from './support/polkitd.js';

async function start() {
  const polkitd = await startPolkitd();
  const { pid } = polkitd.processOf(NOBODY, 'true');
  return { ...polkitd, pid, subject: processSubject({ pid }), authority: polkitd.connection.proxy(Authority) };
}

test('the definition has each member that polkitd publishes, with its types', async () => {
  const { run } = await start();
  const table = await run(
    'busctl',
    'introspect',
    '--no-legend',
    Authority.defaultService,
    Authority.defaultPath,
    Authority.name,
  );
  const published = table
    .trim()
    .split('\n')
    .map((line) => line.split(/\s+/));
  const name = (key: string) => `.${key[0]!.toUpperCase()}${key.slice(1)}`;
  const types = (...list: (WireType | undefined)[]) => list.map((type) => type && signatureOf(type)).join('') || '-';
  const methods: Record<string, { in: Record<string, WireType>; out?: WireType }> = Authority.methods;
  expect(published.map((row) => row.slice(0, row[1] === 'method' ? 4 : 3)).sort()).toEqual(
    [
      ...Object.entries(methods).map(([key, { in: inputs, out }]) => [
        name(key),
        'method',
        types(...Object.values(inputs)),
        types(out),
      ]),
      ...Object.entries(Authority.properties).map(([key, { type }]) => [name(key), 'property', types(type)]),
      ...Object.keys(Authority.signals).map((key) => [name(key), 'signal', '-']),
    ].sort(),
  );
});

test('actions and the version are those that pkaction shows', async () => {
  const { run, authority } = await start();
  const field = (label: string, value: string) => `  ${`${label}:`.padEnd(19)}${value}`;
  const lines = (await authority.enumerateActions({ locale: '' })).map((action) => [
    `${action.actionId}:`,
    field('description', action.description),
    field('message', action.message),
    field('vendor', action.vendorName),
    field('vendor_url', action.vendorUrl),
    field('icon', action.iconName),
    field('implicit any', action.implicitAny),
    field('implicit inactive', action.implicitInactive),
    field('implicit active', action.implicitActive),
    ...Object.entries(action.annotations).map(([key, value]) => field('annotation', `${key} -> ${value}`)),
  ]);
  const shown = (await run('pkaction', '--verbose')).split('\n\n').filter((block) => block !== '');
  expect(lines.map((block) => block.sort()).sort()).toEqual(shown.map((block) => block.split('\n').sort()).sort());
  expect(await authority.$getAll()).toEqual({
    backendName: 'js',
    backendVersion: (await run('pkaction', '--version')).trim().split(' ').at(-1),
    backendFeatures: ['temporaryAuthorization'],
  });
});

test('a process is allowed, refused or challenged as the policy files say', async () => {
  const { connection, subject } = await start();
  const check = (action: string) => checkAuthorization(connection, subject, action);
  expect(await check(ACTIONS.allowed)).toEqual({ isAuthorized: true, isChallenge: false, details: {} });
  expect(await check(ACTIONS.refused)).toEqual({ isAuthorized: false, isChallenge: false, details: {} });
  expect(await check(ACTIONS.needsPassword)).toEqual({
    isAuthorized: false,
    isChallenge: true,
    details: { 'polkit.retains_authorization_after_challenge': '1' },
  });
  for (const root of [processSubject(), busNameSubject(connection.uniqueName!)])
    expect(await checkAuthorization(connection, root, ACTIONS.refused)).toMatchObject({ isAuthorized: true });
});

test("polkitd takes the subject's uid and start time, and does not look them up", async () => {
  const { connection, subject } = await start();
  for (const uid of [NOBODY, 0x8000_0000]) {
    const answer = checkAuthorization(connection, processSubject({ pid: process.pid, uid }), ACTIONS.refused);
    expect(await answer).toMatchObject({ isAuthorized: false });
  }
  const earlier = { ...subject, startTime: subject.startTime - 1n };
  await expect(checkAuthorization(connection, earlier, ACTIONS.allowed)).rejects.toMatchObject({
    errorName: PolkitError.Failed,
    message: expect.stringContaining('has been replaced'),
  });
});

test('a subject that would make polkitd look up a pid is not sent', async () => {
  const { connection, subject } = await start();
  await checkAuthorization(connection, subject, ACTIONS.allowed);
  const sent = connection.stats.messagesSent;
  for (const [wrong, reason] of [
    [{ uid: -1 }, /a uid is an integer/],
    [{ uid: 0xffff_ffff }, /a uid is an integer/],
    [{ uid: undefined }, /uid/],
    [{ startTime: 0n }, /a start time is above 0/],
    [{ kind: 'constructor' }, /the kind of a subject is one of unix-process/],
  ] as const)
    await expect(checkAuthorization(connection, { ...subject, ...wrong } as never, ACTIONS.allowed)).rejects.toThrow(
      reason,
    );
  expect(connection.stats.messagesSent).toBe(sent);
});

test('polkitd reads a session subject, and says that there is no such session', async () => {
  const { connection, authority } = await start();
  const subject = sessionSubject('none');
  const failed = { errorName: PolkitError.Failed, message: expect.stringMatching(/session/) };
  await expect(checkAuthorization(connection, subject, ACTIONS.allowed)).rejects.toMatchObject({
    ...failed,
    message: expect.stringContaining('uid for session'),
  });
  await expect(authority.enumerateTemporaryAuthorizations({ subject })).rejects.toMatchObject(failed);
  await expect(authority.revokeTemporaryAuthorizations({ subject })).rejects.toMatchObject(failed);
});

test('an authentication is remembered, and Changed says so', async () => {
  const { connection, authority, pid, subject } = await start();
  const agent = await registerAgent(connection, pid);
  const answer = checkAuthorization(connection, subject, ACTIONS.needsPassword, { allowUserInteraction: true });
  const dialog = await agent.dialog;
  expect(dialog.identities[0]).toEqual({ kind: 'unix-user', uid: expect.any(Number) });
  const changes = await authority.$signals.changed.receive();
  await approve(connection, dialog);
  const remembered = { isAuthorized: true, details: { 'polkit.temporary_authorization_id': expect.any(String) } };
  expect(await answer).toMatchObject(remembered);
  expect(await changes.next()).toMatchObject({ done: false });
  expect(await checkAuthorization(connection, subject, ACTIONS.needsPassword)).toMatchObject(remembered);
});

test('an agent with options is asked until it unregisters', async () => {
  const { connection, authority, subject } = await start();
  const agent = serveAgent(connection);
  const where = { subject, objectPath: AGENT_PATH };
  await authority.registerAuthenticationAgentWithOptions({ ...where, locale: 'C', options: { fallback: false } });
  const check = () => checkAuthorization(connection, subject, ACTIONS.needsPassword, { allowUserInteraction: true });
  const answer = check();
  (await agent.dialog).dismiss();
  expect(await answer).toMatchObject({ isAuthorized: false, details: { 'polkit.dismissed': 'true' } });
  await authority.unregisterAuthenticationAgent(where);
  expect(await check()).toMatchObject({ isAuthorized: false, isChallenge: true });
});

test('an abort takes the dialog down', async () => {
  const { connection, pid, subject } = await start();
  const agent = await registerAgent(connection, pid);
  const controller = new AbortController();
  const options = { allowUserInteraction: true, signal: controller.signal };
  const answer = checkAuthorization(connection, subject, ACTIONS.needsPassword, options);
  const { cancelled } = await agent.dialog;
  controller.abort('enough');
  await expect(answer).rejects.toBe('enough');
  await cancelled;
  const sent = connection.stats.messagesSent;
  await expect(checkAuthorization(connection, subject, ACTIONS.allowed, options)).rejects.toBe('enough');
  expect(connection.stats.messagesSent).toBe(sent);
});

test('a timeout takes the dialog down', async () => {
  const { connection, pid, subject } = await start();
  const agent = await registerAgent(connection, pid);
  const options = { allowUserInteraction: true, timeoutMs: 200 };
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const failure = checkAuthorization(connection, subject, ACTIONS.needsPassword, options).catch((error) => error);
  const { cancelled } = await agent.dialog;
  await vi.advanceTimersByTimeAsync(options.timeoutMs);
  expect(await failure).toMatchObject({ code: 'TIMEOUT' });
  await cancelled;
});

test('a cancellation id is taken while its check is pending', async () => {
  const { connection, authority, pid, subject } = await start();
  const agent = await registerAgent(connection, pid);
  const flags = ['allowUserInteraction'] as const;
  const request = { subject, actionId: ACTIONS.needsPassword, details: {}, flags, cancellationId: 'one' };
  const answer = authority.checkAuthorization(request);
  await agent.dialog;
  await expect(authority.checkAuthorization(request)).rejects.toMatchObject({
    errorName: PolkitError.CancellationIdNotUnique,
  });
  await authority.cancelCheckAuthorization({ cancellationId: 'one' });
  expect(await answer).toMatchObject({ isAuthorized: false });
});

test('temporary authorizations and identities have the bytes that GLib gives them', () => {
  const glib = (type: string, text: string) => {
    const script = `import sys; from gi.repository import GLib
sys.stdout.buffer.write(GLib.Variant.parse(GLib.VariantType(sys.argv[1]), sys.argv[2]).get_data_as_bytes().get_data())`;
    return new Uint8Array(execFileSync('/usr/bin/python3', ['-c', script, type, text]));
  };
  const format = { format: 'gvariant' } as const;
  const process = "('unix-process', {'pid': <uint32 7>, 'start-time': <uint64 99>, 'uid': <-2>})";
  const bytes = glib(
    'a(ss(sa{sv})tt)',
    `[('a', 'x.y', ${process}, 1, 2), ('b', 'x.z', ('unix-session', {'session-id': <'c1'>}), 3, 4)]`,
  );
  expect(fromBytes(Authority.methods.enumerateTemporaryAuthorizations.out, bytes, format)).toEqual([
    {
      id: 'a',
      actionId: 'x.y',
      subject: { kind: 'unix-process', pid: 7, startTime: 99n, uid: 0xffff_fffe },
      timeObtained: 1n,
      timeExpires: 2n,
    },
    { id: 'b', actionId: 'x.z', subject: { kind: 'unix-session', sessionId: 'c1' }, timeObtained: 3n, timeExpires: 4n },
  ]);
  const { identity } = Authority.methods.authenticationAgentResponse.in;
  expect(toBytes(identity, { kind: 'unix-group', gid: 27 }, format)).toEqual(
    glib('(sa{sv})', "('unix-group', {'gid': <uint32 27>})"),
  );
});
