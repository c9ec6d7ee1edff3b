import type { Contender } from '../../harness/suite.js';

/** The case of an `AnyValue`. */
export type ValueCase = 'stringValue' | 'boolValue' | 'intValue' | 'doubleValue';

/** How one library spells values, and how it encodes and decodes. */
export interface Library {
  /** A 64-bit integer, in the form that the library reads one as. */
  long(value: bigint): unknown;
  anyValue(kind: ValueCase, value: unknown): unknown;
  /** Makes the library's own kind of object of a plain one. It is not timed. */
  prepare?(type: string, plain: object): unknown;
  /** Makes what the library decoded fit to encode again, where it is not. It is not timed. */
  writable?(decoded: object): unknown;
  codec(type: 'LogsData' | 'LogRecord' | 'Reading' | 'Other'): {
    encode(value: never): Uint8Array;
    decode(bytes: Uint8Array): unknown;
  };
  /** Loads its ProtoJSON, if it has that. */
  json?(type: 'LogsData' | 'Other'): Promise<{ write(value: never): string; read(text: string): unknown }>;
}

/** Messages to decode take turns, so that no cache of strings has seen what would be new in a real program. */
const BATCHES = 8;
const READINGS = 64;

const ROUTES = ['/api/orders', '/api/orders/:id', '/api/users/:id/preferences', '/health', '/static/app.js'];
const SEVERITIES = [
  [9, 'INFO'],
  [9, 'INFO'],
  [5, 'DEBUG'],
  [13, 'WARN'],
  [17, 'ERROR'],
] as const;
const CITIES = ['Lisbon', 'Oslo', 'Nairobi', 'Austin', 'Lyon', 'Perth', 'Quito', 'Zürich'];

const scramble = (seed: number): number => Math.imul(seed ^ (seed >>> 7), 0x9e37_79b1) >>> 8;
const idOf = (seed: number, length: number): Uint8Array =>
  Uint8Array.from({ length }, (_, at) => scramble(seed * 31 + at));
/** A string as it comes from a parser or a socket, and not the rope that a template leaves. */
const flat = (text: string): string => Buffer.from(text).toString();

function recordsOf({ long, anyValue }: Library, batch: number): object[] {
  const pair = (key: string, kind: ValueCase, value: unknown) => ({ key, value: anyValue(kind, value) });
  return Array.from({ length: 512 }, (_, position) => {
    const serial = batch * 512 + position + 1;
    const random = scramble(serial);
    const [severityNumber, severityText] = SEVERITIES[random % SEVERITIES.length]!;
    const route = ROUTES[(random >> 4) % ROUTES.length]!;
    // A multiple of 256 ns is exact as a double too, which is what pbf reads a 64-bit integer as.
    const time = (6_800_000_000_000_000n + BigInt(serial) * 4001n) * 256n;
    return {
      timeUnixNano: long(time),
      severityNumber,
      severityText,
      body: anyValue('stringValue', flat(`request ${serial} for ${route} from ${CITIES[random % 8]} was answered`)),
      attributes: [
        pair('http.request.method', 'stringValue', random % 3 === 0 ? 'POST' : 'GET'),
        pair('http.route', 'stringValue', route),
        pair('http.response.status_code', 'intValue', long(random % 11 === 0 ? 404n : 200n)),
        pair('user.id', 'stringValue', flat(`user-${random.toString(36)}`)),
        pair('duration.ms', 'doubleValue', (random % 9000) / 16 + 0.3),
        pair('cache.checked', 'boolValue', true),
      ],
      flags: 1,
      traceId: idOf(serial, 16),
      spanId: idOf(-serial, 8),
      observedTimeUnixNano: long(time + 25_600n),
    };
  });
}

function batchOf(library: Library, batch: number): object {
  const logRecords = recordsOf(library, batch);
  const resource = { attributes: [{ key: 'service.name', value: library.anyValue('stringValue', 'orders') }] };
  return { resourceLogs: [{ resource, scopeLogs: [{ scope: { name: 'http', version: '1.2.0' }, logRecords }] }] };
}

function readingOf(serial: number): object {
  const random = scramble(serial + 1);
  const deltas = [(random % 200) - 100, 3, -1, random % 50];
  return {
    id: 1 + (random % 100_000),
    sensor: flat(`boiler-room/${serial % 16}`),
    value: random / 7,
    valid: true,
    deltas,
  };
}

function inTurn<T>(inputs: readonly T[], work: (input: T) => unknown): () => unknown {
  let turn = 0;
  return () => {
    turn = (turn + 1) % inputs.length;
    return work(inputs[turn]!);
  };
}

/** The tasks of a library. What it decodes is compared by encoding it again, as each has its own kind of object. */
export function contenderOf(library: Library): Contender {
  const tasksOf = (type: Parameters<Library['codec']>[0], plain: object[]) => {
    const { encode, decode } = library.codec(type);
    const values = plain.map((value) => library.prepare?.(type, value) ?? value) as never[];
    // A Buffer is what a socket or a file gives, and what protobufjs reads fastest.
    const messages = values.map((value) => Buffer.from(encode(value)));
    const canonical = (decoded: object) => encode((library.writable?.(decoded) ?? decoded) as never);
    return [{ run: inTurn(values.slice(0, 1), encode) }, { run: inTurn(messages, decode), canonical }] as const;
  };
  const readings = Array.from({ length: READINGS }, (_, serial) => readingOf(serial));
  const [encodeBatch, decodeBatch] = tasksOf(
    'LogsData',
    Array.from({ length: BATCHES }, (_, batch) => batchOf(library, batch)),
  );
  const [encodeSmall, decodeSmall] = tasksOf('Reading', readings);
  const [encodeRecord] = tasksOf('LogRecord', recordsOf(library, 0).slice(0, 1));
  const other = tasksOf('Other', [{ names: CITIES, ratio: 0.5, offset: library.long(-5n), readings }]);
  return {
    tasks: { encodeBatch, decodeBatch, encodeSmall, decodeSmall, encodeRecord },
    warmUp() {
      for (const task of other) task.run();
    },
  };
}

/** The ProtoJSON tasks of a library. */
export async function jsonContenderOf(library: Library): Promise<Contender> {
  const tasksOf = async (type: 'LogsData' | 'Other', plain: object[]) => {
    const { write, read } = await library.json!(type);
    const values = plain.map((value) => library.prepare?.(type, value) ?? value) as never[];
    // A string that was built by appending is joined only when it is read.
    const writeFlat = (value: never): string => {
      const json = write(value);
      json.indexOf('\0', json.length - 1);
      return json;
    };
    return {
      write: { run: inTurn(values.slice(0, 1), writeFlat), canonical: (json: string) => JSON.parse(json) },
      read: { run: inTurn(values.map(write).map(flat), read), canonical: library.codec(type).encode },
    };
  };
  const batches = Array.from({ length: BATCHES }, (_, batch) => batchOf(library, batch));
  const readings = Array.from({ length: READINGS }, (_, serial) => readingOf(serial));
  const other = await tasksOf('Other', [{ names: CITIES, ratio: 0.5, offset: library.long(-5n), readings }]);
  return { tasks: await tasksOf('LogsData', batches), warmUp: () => [other.write.run(), other.read.run()] };
}
