import { expect, it } from 'vitest';
import { fuzz } from '../../tooling/src/fuzz.js';
import type { Conversation } from '../src/auth/conversation.js';
import { ZbusError } from '../src/errors/zbus-error.js';
import { GUID, hex, saslClient, saslServer } from './support/sasl.js';

const FROM_SERVERS = [
  `OK ${GUID}\r\nAGREE_UNIX_FD\r\n`,
  `REJECTED EXTERNAL\r\nDATA\r\nOK ${GUID}\r\nERROR no\r\n`,
  `REJECTED DBUS_COOKIE_SHA1 ANONYMOUS\r\nDATA ${hex('context 7 abcd')}\r\nREJECTED\r\nOK ${GUID}\r\nAGREE_UNIX_FD\r\n`,
];
const FROM_CLIENTS = [
  '\0AUTH EXTERNAL 31303030\r\nNEGOTIATE_UNIX_FD\r\nBEGIN\r\nl\x01',
  '\0AUTH\r\nAUTH EXTERNAL\r\nDATA\r\nCANCEL\r\nAUTH ANONYMOUS 7a\r\nBEGIN\r\n',
];

/** Returns how many mutants ended in an agreement. */
function fuzzSide(corpus: string[], make: () => Conversation) {
  let agreements = 0;
  const { refused } = fuzz({
    corpus: corpus.map((text) => Buffer.from(text)),
    runs: 10_000,
    parse(input) {
      const side = make();
      side.feed(input);
      if (side.agreement) agreements++;
      // Nothing that the peer sent is echoed in a way that could break a line.
      const output = Buffer.from(side.takeOutput()).toString('latin1').replace('\0', '');
      if (!/^(?:[A-Z_]+[ -~]*\r\n)*$/.test(output)) throw new Error(`malformed output ${output}`);
    },
    isRefusal: (error) => error instanceof ZbusError,
  });
  expect(refused).toBeGreaterThan(100);
  return agreements;
}

it('a client survives each mutant of what a server says', () => {
  expect(fuzzSide(FROM_SERVERS, () => saslClient({ unixFds: true }))).toBeGreaterThan(50);
});

it('a server survives each mutant of what a client says', () => {
  expect(fuzzSide(FROM_CLIENTS, () => saslServer({ anonymous: true }))).toBeGreaterThan(50);
});

it('a server that cannot identify its client admits no mutant', () => {
  expect(fuzzSide(FROM_CLIENTS, () => saslServer({ uid: undefined }))).toBe(0);
});
