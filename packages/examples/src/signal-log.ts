// Logs the signals of one interface on the session bus, as JSON lines or as one OpenTelemetry batch.
// Usage: signal-log.ts json|otlp INTERFACE COUNT
import { toJson } from '@x/sval/json';
import { ValueBag } from '@x/value-bag';
import { Connection, type Message, Variant } from '@x/zbus';
import { toAnyValue } from './signal-log/any-value-stream.js';
import { encodeLogs } from './signal-log/otel-logs.js';

/** One signal. What writes it out needs to know nothing of D-Bus. */
interface Entry {
  readonly time: Date;
  readonly event: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly body: ValueBag;
}

function capture(message: Message): Entry {
  const { signature, sender, path } = message;
  // With its signature the body keeps its types: a double of 1.0 does not turn into an integer.
  const body = ValueBag.lazy(() => (signature === '' ? [] : new Variant(`(${signature})`, message.body))).toOwned();
  for (const fd of message.fds) fd.close();
  return { time: new Date(), event: `${message.interface}.${message.member}`, attributes: { sender, path }, body };
}

function toOtlp(entries: readonly Entry[]): Uint8Array {
  const attributesOf = (values: Entry['attributes']) =>
    new Map(Object.entries(values).map(([key, value]) => [key, toAnyValue(value)]));
  const logs = entries.map((entry) => ({
    ...entry,
    attributes: attributesOf(entry.attributes),
    body: toAnyValue(entry.body),
  }));
  return encodeLogs(attributesOf({ 'service.name': 'signal-log' }), logs);
}

const [format, interfaceName, countText] = process.argv.slice(2);
const count = Number(countText);
if ((format !== 'json' && format !== 'otlp') || !(count >= 1)) {
  console.error('Usage: signal-log.ts json|otlp INTERFACE COUNT');
  process.exit(2);
}

const connection = await Connection.session();
const signals = await connection.messages({ type: 'signal', interface: interfaceName });
console.error(`Watching ${interfaceName}`);

const entries: Entry[] = [];
for await (const message of signals) {
  const entry = capture(message);
  if (format === 'json') console.log(toJson(entry));
  if (entries.push(entry) >= count) break;
}
if (format === 'otlp') process.stdout.write(toOtlp(entries));
await connection.close();
