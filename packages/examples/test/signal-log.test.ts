import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { startTestBus } from '@x/zbus/testing';
import { afterAll, expect, test } from 'vitest';
import { protocDecode } from '../../anybuf/test/protoc.js';

const run = promisify(execFile);

// The part of OpenTelemetry's logs protocol that the example writes, with the protocol's own names and numbers.
const LOGS_PROTO = `
  message LogsData { repeated ResourceLogs resource_logs = 1; }
  message ResourceLogs { Resource resource = 1; repeated ScopeLogs scope_logs = 2; }
  message Resource { repeated KeyValue attributes = 1; }
  message ScopeLogs { repeated LogRecord log_records = 2; }
  message LogRecord {
    int32 severity_number = 2; AnyValue body = 5; repeated KeyValue attributes = 6;
    fixed64 observed_time_unix_nano = 11; string event_name = 12;
  }
  message KeyValue { string key = 1; AnyValue value = 2; }
  message ArrayValue { repeated AnyValue values = 1; }
  message KeyValueList { repeated KeyValue values = 1; }
  message AnyValue {
    oneof value {
      string string_value = 1; bool bool_value = 2; int64 int_value = 3; double double_value = 4;
      ArrayValue array_value = 5; KeyValueList kvlist_value = 6; bytes bytes_value = 7;
    }
  }`;

const bus = await startTestBus();
afterAll(() => bus.stop());

/** What the example writes while busctl emits two signals. */
async function logOf(format) {
  const example = fileURLToPath(new URL('../src/signal-log.ts', import.meta.url));
  const running = run(process.execPath, ['--import', 'tsx', example, format, 'org.example.Player', '2'], {
    env: { ...process.env, DBUS_SESSION_BUS_ADDRESS: bus.address },
    encoding: 'buffer',
  });
  await once(running.child.stderr, 'data');
  const emit = (...args) =>
    run('busctl', [`--address=${bus.address}`, 'emit', '--', '/player', 'org.example.Player', ...args]);
  const properties = ['2', 'Volume', 'd', '1', '__proto__', 'b', 'true'];
  await emit('Changed', 'sa{sv}ayxt', 'a "b"', ...properties, '2', '104', '105', '-5', '18446744073709551615');
  await emit('Stopped');
  return (await running).stdout;
}

test('signals become JSON lines', async () => {
  const lines = (await logOf('json')).toString().trimEnd().split('\n');
  const common = {
    time: expect.stringMatching(/^\d{4}-.*Z$/),
    attributes: { sender: expect.stringMatching(/^:1\./), path: '/player' },
  };
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { ...common, event: 'org.example.Player.Changed' },
    { ...common, event: 'org.example.Player.Stopped', body: [] },
  ]);
  expect(lines[0]).toContain('"body":["a \\"b\\"",{"Volume":1,"__proto__":true},[104,105],-5,18446744073709551615]');
});

test('signals become an OpenTelemetry batch that protoc reads', async () => {
  const text = protocDecode(LOGS_PROTO, 'LogsData', await logOf('otlp'));
  const record = (event, body) => `log_records {
    severity_number: 9
    body { array_value { ${body} } }
    attributes { key: "sender" value { string_value: SENDER } }
    attributes { key: "path" value { string_value: "/player" } }
    observed_time_unix_nano: TIME
    event_name: "org.example.Player.${event}" }`;
  const body = `values { string_value: "a \\"b\\"" }
    values { kvlist_value {
      values { key: "Volume" value { double_value: 1 } }
      values { key: "__proto__" value { bool_value: true } } } }
    values { bytes_value: "hi" }
    values { int_value: -5 }
    values { string_value: "18446744073709551615" }`;
  const expected = `resource_logs {
    resource { attributes { key: "service.name" value { string_value: "signal-log" } } }
    scope_logs { ${record('Changed', body)} ${record('Stopped', '')} } }`;
  const oneLine = (lines) => lines.replace(/\s+/g, ' ').trim();
  expect(
    oneLine(text)
      .replace(/":1\.\d+"/g, 'SENDER')
      .replace(/(?<=nano: )\d{19}/g, 'TIME'),
  ).toBe(oneLine(expected));
});
