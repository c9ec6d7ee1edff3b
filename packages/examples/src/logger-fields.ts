// Gives the fields of a bag to pino, winston and OpenTelemetry. None of them calls `toJSON` on the object that holds a
// record's fields, so each line does that itself.
import { InMemoryLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } from '@opentelemetry/sdk-logs';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { t } from '@x/sval';
import { ValueBag } from '@x/value-bag';
import { pino } from 'pino';
import { createLogger, format, transports } from 'winston';

const User = t.record({ id: t.u64, roles: t.seq(t.text), password: t.text.sensitive() });
const user = User.of({ id: 2n ** 64n - 1n, roles: ['admin'], password: 'hunter2' });
const bag = ValueBag.from(user);

const pinoLog = pino({ base: null, timestamp: false }, process.stdout);
pinoLog.info(bag.toJSON(), 'pino');
pinoLog.info({ user: bag }, 'pino, one field');
pinoLog.info({ user }, 'pino, no bag');

const winstonLog = createLogger({ format: format.json(), transports: [new transports.Console()] });
winstonLog.info('winston', bag.toJSON());
winstonLog.info('winston, one field', { user: bag });
winstonLog.info('winston, no bag', { user });

const records = new InMemoryLogRecordExporter();
const logs = new LoggerProvider({ processors: [new SimpleLogRecordProcessor({ exporter: records })] });
logs.getLogger('example').emit({ body: 'OpenTelemetry', attributes: { user: bag.toJSON() } });
await logs.forceFlush();
for (const { body, attributes } of records.getFinishedLogRecords()) console.log(JSON.stringify({ body, attributes }));

// The attributes of a span cannot be nested.
const spans = new InMemorySpanExporter();
const traces = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(spans)] });
traces.getTracer('example').startSpan('span').setAttribute('user', JSON.stringify(bag)).end();
await traces.forceFlush();
for (const { name, attributes } of spans.getFinishedSpans()) console.log(JSON.stringify({ name, attributes }));
