import { t } from '@x/sval';
import { type MessageSchema, pb, toProtobuf, type UnknownCase, type UnknownFields } from '@x/sval-protobuf';

// The part of OpenTelemetry's logs protocol that this example fills, with the protocol's field numbers.

/** OpenTelemetry's dynamic value. It is empty when `value` has no case. */
export interface AnyValue extends UnknownFields {
  value:
    | { case: 'string'; value: string }
    | { case: 'bool'; value: boolean }
    | { case: 'int'; value: bigint }
    | { case: 'double'; value: number }
    | { case: 'array'; value: AnyValue[] }
    | { case: 'kvlist'; value: Map<string, AnyValue> }
    | { case: 'bytes'; value: Uint8Array }
    | UnknownCase;
}

const nested = t.lazy(() => AnyValue);

// A map is the same on the wire as OpenTelemetry's `repeated KeyValue`.
const attributes = t.map(t.text, nested);

// A case that holds a sequence or a map gets a message of its own: OpenTelemetry's ArrayValue and KeyValueList.
const AnyValue: MessageSchema<AnyValue> = pb.message({
  value: t
    .union({
      string: t.text,
      bool: t.bool,
      int: t.i64,
      double: t.f64,
      array: t.seq(nested),
      kvlist: attributes,
      bytes: t.binary,
    })
    .flatten(),
});

const LogRecord = pb.message({
  severityNumber: t.enum({ UNSPECIFIED: 0, INFO: 9 }).index(2),
  body: AnyValue.index(5),
  attributes: attributes.index(6),
  observedTimeUnixNano: pb.fixed64.index(11),
  eventName: t.text.index(12),
});

const LogsData = pb.message({
  resourceLogs: t.seq(
    pb.message({
      resource: pb.message({ attributes }),
      scopeLogs: t.seq(pb.message({ logRecords: t.seq(LogRecord).index(2) })),
    }),
  ),
});

/** What one log record says. */
export interface Log {
  readonly time: Date;
  readonly event: string;
  readonly attributes: Map<string, AnyValue>;
  readonly body: AnyValue;
}

/** A batch of logs from one resource, which is also the body of an OTLP export request. */
export function encodeLogs(resource: Map<string, AnyValue>, logs: readonly Log[]): Uint8Array {
  const logRecords = logs.map(({ time, event, attributes, body }) => ({
    severityNumber: 'INFO' as const,
    body,
    attributes,
    observedTimeUnixNano: BigInt(time.getTime()) * 1_000_000n,
    eventName: event,
  }));
  return toProtobuf(LogsData, { resourceLogs: [{ resource: { attributes: resource }, scopeLogs: [{ logRecords }] }] });
}
