import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { thrownBy } from './support/sandbox.js';
import { GUID, hex, saslClient, saslServer, say } from './support/sasl.js';

describe('the client', () => {
  it("follows the specification's example of EXTERNAL with descriptors", () => {
    const client = saslClient({ unixFds: true });
    expect(say(client, '')).toBe('\0AUTH EXTERNAL 31303030\r\n');
    expect(say(client, `OK ${GUID}\r\n`)).toBe('NEGOTIATE_UNIX_FD\r\n');
    expect(say(client, 'AGREE_UNIX_FD\r\n')).toBe('BEGIN\r\n');
    expect(client.agreement).toEqual({ guid: GUID, unixFds: true, mechanism: 'EXTERNAL' });
  });

  it('goes on without descriptors when the server declines them', () => {
    const client = saslClient({ unixFds: true });
    expect(say(client, `OK ${GUID}\r\nERROR Not supported on this OS\r\n`)).toMatch(/BEGIN\r\n$/);
    expect(client.agreement?.unixFds).toBe(false);
  });

  it('lets the server name the user when its own number is rejected, as in a user namespace', () => {
    const client = saslClient();
    say(client, '');
    expect(say(client, 'REJECTED EXTERNAL\r\n')).toBe('AUTH EXTERNAL\r\n');
    expect(say(client, 'DATA\r\n')).toBe('DATA\r\n');
    expect(say(client, `OK ${GUID}\r\n`)).toBe('BEGIN\r\n');
  });

  it('tries only what the server offers, and says what it tried', () => {
    const client = saslClient();
    say(client, '');
    expect(say(client, 'REJECTED KERBEROS_V4 ANONYMOUS\r\n')).toMatch(/^AUTH ANONYMOUS \w+\r\n$/);
    expect(() => say(client, 'REJECTED KERBEROS_V4 ANONYMOUS\r\n')).toThrow(
      'EXTERNAL was rejected; ANONYMOUS was rejected (the server offers "KERBEROS_V4 ANONYMOUS")',
    );
  });

  it('answers an unknown line with ERROR, and an ERROR with CANCEL', () => {
    const client = saslClient();
    say(client, '');
    expect(say(client, 'EXTENSION_X\r\n')).toMatch(/^ERROR/);
    expect(say(client, 'ERROR\r\n')).toBe('CANCEL\r\n');
    expect(() => say(client, `OK ${GUID}\r\n`)).toThrow('out of turn');
  });

  it('hashes both challenges and the cookie', () => {
    const client = saslClient({ mechanisms: ['DBUS_COOKIE_SHA1'] });
    expect(say(client, '')).toBe('\0AUTH DBUS_COOKIE_SHA1 31303030\r\n');
    const line = say(client, `DATA ${hex('org_freedesktop_general 7 abcd')}\r\n`);
    const [ours, digest] = Buffer.from(line.slice(5, -2), 'hex').toString().split(' ');
    expect(`${digest}  -\n`).toBe(execFileSync('sha1sum', { input: `abcd:${ours}:c00c1e`, encoding: 'utf8' }));
  });

  it.each(['../secret 1 ab', 'a/b 1 ab', 'a\\b 1 ab', '.x 1 ab', ' 1 ab', 'a -1 ab', 'a 1'])(
    'looks up no cookie for the challenge %j',
    (challenge) => {
      const client = saslClient({ mechanisms: ['DBUS_COOKIE_SHA1'] });
      say(client, '');
      expect(say(client, `DATA ${hex(challenge)}\r\n`)).toBe('CANCEL\r\n');
      expect(() => say(client, 'REJECTED\r\n')).toThrow('is malformed');
    },
  );

  it('refuses a GUID that is malformed or not the promised one', () => {
    expect(() => say(saslClient(), 'OK 1234\r\n')).toThrow('not 32 hex digits');
    expect(() => say(saslClient({ guid: 'f'.repeat(32) }), `OK ${GUID}\r\n`)).toThrow(`GUID is ${GUID}, but`);
    expect(say(saslClient({ guid: GUID }), `OK ${GUID.toUpperCase()}\r\n`)).toMatch(/BEGIN/);
  });
});

describe('the server', () => {
  it('accepts a pipelined client split at any byte, and leaves the first message alone', () => {
    const handshake = '\0AUTH EXTERNAL\r\nDATA\r\nNEGOTIATE_UNIX_FD\r\nBEGIN\r\n';
    const bytes = Buffer.from(`${handshake}l\x01\0\x01`);
    for (let split = 0; split <= bytes.length; split++) {
      const server = saslServer();
      expect(server.feed(bytes.subarray(0, split)) + server.feed(bytes.subarray(split))).toBe(handshake.length);
      expect(say(server, '')).toBe(`DATA\r\nOK ${GUID}\r\nAGREE_UNIX_FD\r\n`);
      expect(server.agreement).toEqual({ guid: GUID, unixFds: true, mechanism: 'EXTERNAL' });
    }
  });

  it("believes the kernel and not the client's claim", () => {
    const server = saslServer();
    expect(say(server, `\0AUTH EXTERNAL ${hex('0')}\r\n`)).toBe('REJECTED EXTERNAL\r\n');
    expect(server.refusal).toBe('the client claims to be user "0", but the kernel says 1000');
    expect(() => say(server, 'BEGIN\r\n')).toThrow('before it was authenticated');
  });

  it('offers EXTERNAL only with credentials, and ANONYMOUS only when allowed', () => {
    expect(say(saslServer(), '\0AUTH ANONYMOUS\r\n')).toBe('REJECTED EXTERNAL\r\n');
    const server = saslServer({ uid: undefined, anonymous: true });
    expect(say(server, `\0AUTH EXTERNAL ${hex('undefined')}\r\nAUTH\r\n`)).toBe('REJECTED ANONYMOUS\r\n'.repeat(2));
    expect(say(server, 'AUTH ANONYMOUS\r\n')).toBe(`OK ${GUID}\r\n`);
  });

  it('forgets an authentication that is cancelled', () => {
    const server = saslServer();
    expect(say(server, '\0AUTH EXTERNAL 31303030\r\nCANCEL\r\n')).toMatch(/REJECTED EXTERNAL\r\n$/);
    expect(() => say(server, 'BEGIN\r\n')).toThrow('before it was authenticated');
  });

  it.each(['FOOBAR', 'DATA 00', 'NEGOTIATE_UNIX_FD', 'CANCEL', 'auth EXTERNAL', ''])(
    'answers %j with ERROR',
    (line) => {
      const server = saslServer();
      expect(say(server, `\0${line}\r\n`)).toMatch(/^ERROR .*\r\n$/);
      expect(say(server, 'AUTH EXTERNAL 31303030\r\n')).toBe(`OK ${GUID}\r\n`);
    },
  );

  it('declines descriptors on a transport that has none', () => {
    const server = saslServer({ unixFds: false });
    expect(say(server, '\0AUTH EXTERNAL 31303030\r\nNEGOTIATE_UNIX_FD\r\nBEGIN\r\n')).toMatch(/\r\nERROR /);
    expect(server.agreement?.unixFds).toBe(false);
  });

  it('judges a nonce only once it is complete', () => {
    const nonce = Buffer.from('0123456789abcdef');
    expect(say(saslServer({ nonce }), `${nonce}\0AUTH\r\n`)).toBe('REJECTED EXTERNAL\r\n');
    const server = saslServer({ nonce });
    expect(say(server, 'X123456789abcde')).toBe('');
    expect(() => say(server, 'f')).toThrow('wrong nonce');
  });

  it.each([
    ['no leading NUL', 'GET / HTTP/1.1\r\n', 'AUTH_FAILED'],
    ['a second NUL', '\0AUTH\0', 'AUTH_FAILED'],
    ['a byte that is not ASCII', '\0AUTH \xe9', 'AUTH_FAILED'],
    ['a bare LF', '\0AUTH\n', 'AUTH_FAILED'],
    ['a bare CR', '\0AUTH\rX', 'AUTH_FAILED'],
    ['an endless line', `\0${'A'.repeat(16_383)}`, 'LIMIT'],
    ['endless attempts', `\0${'AUTH\r\n'.repeat(33)}`, 'LIMIT'],
  ])('gives up on %s', (_, input, code) => {
    expect(thrownBy(() => say(saslServer(), input))).toMatchObject({ code });
  });

  it('accepts input that is exactly at its limits', () => {
    expect(say(saslServer(), `\0${'A'.repeat(16_382)}\r\n${'AUTH\r\n'.repeat(31)}`).split('\r\n')).toHaveLength(33);
  });
});
