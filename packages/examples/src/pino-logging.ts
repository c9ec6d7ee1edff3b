// Logs ValueBags with pino. A bag has `toJSON`, so pino needs no serializer or plugin for it.
import { t } from '@x/sval';
import { ValueBag } from '@x/value-bag';
import { destination, pino } from 'pino';

const output = destination(1);
const log = pino({ level: 'info', base: null, timestamp: false }, output);

// A schema value keeps its structure, and a 64-bit integer its digits.
const Work = t.record({ id: t.u64, description: t.text }, { name: 'Work' });
const work = ValueBag.captureSval(Work.of({ id: 2n ** 64n - 1n, description: 'do the work' }));
log.info({ work }, 'started %s', work);

// An error keeps its stack and its causes.
const error = new Error('the work failed', { cause: new RangeError('the disk is full') });
log.error({ error: ValueBag.captureError(error) }, 'failed');

// A lazy value costs nothing at a level that is switched off.
let summaries = 0;
const summary = ValueBag.lazy(() => ({ computed: ++summaries, sizes: new Map([['inbox', 3]]) }));
log.debug({ summary }, 'not written');
log.info({ summaries }, 'before the summary is read');
log.info({ summary }, 'summary');

// What cannot be read is marked, and the rest of the record is written.
const { proxy, revoke } = Proxy.revocable({}, {});
revoke();
const session = {
  user: 'ada',
  connection: proxy,
  get token(): string {
    throw new Error('signed out');
  },
  get self(): unknown {
    return this;
  },
};
log.warn({ session: ValueBag.from(session) }, 'still running');

// pino's `redact` cannot see into a bag. Turn bags into data first, and it works as on any other field.
const unpacked = (value: unknown): unknown => (value instanceof ValueBag ? value.toJSON() : value);
const redacting = pino(
  {
    base: null,
    timestamp: false,
    redact: ['*.password'],
    formatters: {
      log: (fields) => Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, unpacked(value)])),
    },
  },
  output,
);
redacting.info({ login: ValueBag.from({ user: 'ada', password: 'hunter2' }) }, 'signed in');
