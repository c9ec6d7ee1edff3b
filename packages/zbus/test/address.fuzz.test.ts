import { expect, it } from 'vitest';
import { fuzz } from '../../tooling/src/fuzz.js';
import { endpointOf } from '../src/address/endpoint.js';
import { listenableOf } from '../src/address/listenable.js';
import { parseAddressList } from '../src/address/parse.js';
import { ZbusError } from '../src/errors/zbus-error.js';

// These only interpret an address. Nothing is connected to, bound or run.
it.each([
  [
    'connectable',
    endpointOf,
    [
      'unix:path=/tmp/a%20b,guid=0123456789abcdef0123456789abcdef;unix:abstract=%ff%01',
      'nonce-tcp:host=%3a%3a1,port=4242,family=ipv6,noncefile=/tmp/n',
      'unixexec:path=true,argv0=t,argv1=-x,argv2=%c3%a9;launchd:env=SOCKET',
    ],
  ],
  ['listenable', listenableOf, ['unix:tmpdir=/tmp;unix:dir=/x', 'tcp:host=localhost,bind=*,port=0;nonce-tcp:']],
])('reads or refuses each mutant of a %s address', (_, interpret, corpus) => {
  const { accepted, refused } = fuzz({
    corpus: corpus.map((address) => Buffer.from(address)),
    runs: 10_000,
    parse: (input) => parseAddressList(Buffer.from(input).toString()).map((address) => interpret(address)),
    isRefusal: (error) => error instanceof ZbusError,
  });
  expect(accepted).toBeGreaterThan(100);
  expect(refused).toBeGreaterThan(100);
});
