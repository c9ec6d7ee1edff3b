import { type Schema, t } from '@x/sval';
import { pb } from '@x/sval-protobuf';

/** OpenTelemetry's dynamic value. It is empty when `value` is absent. */
export interface AnyValue {
  readonly value?:
    | { readonly case: 'string'; readonly value: string }
    | { readonly case: 'bool'; readonly value: boolean }
    | { readonly case: 'int'; readonly value: bigint | number }
    | { readonly case: 'double'; readonly value: number }
    | { readonly case: 'array'; readonly value: readonly AnyValue[] }
    | { readonly case: 'kvlist'; readonly value: Attributes }
    | { readonly case: 'bytes'; readonly value: Uint8Array }
    | undefined;
}

/** Named values. A map is the same on the wire as OpenTelemetry's `repeated KeyValue`. */
export type Attributes = ReadonlyMap<string, AnyValue>;

/** The fields of a log record that this example fills. */
export interface LogRecord {
  readonly severityNumber: 'INFO';
  readonly body: AnyValue;
  readonly attributes: Attributes;
  readonly observedTimeUnixNano: bigint | number;
  readonly eventName: string;
}

/** A batch of logs, which is also the body of an OTLP export request. */
export interface LogsData {
  readonly resourceLogs: readonly {
    readonly resource: { readonly attributes: Attributes };
    readonly scopeLogs: readonly { readonly logRecords: readonly LogRecord[] }[];
  }[];
}

const anyValue: Schema<AnyValue> = t.lazy(() => t.record({ value: t.option(cases).flatten() }));
const attributes = t.map(t.text, anyValue);

// A case that holds a sequence or a map gets a message of its own: OpenTelemetry's ArrayValue and KeyValueList.
const cases = t.union({
  string: t.text,
  bool: t.bool,
  int: t.i64,
  double: t.f64,
  array: t.seq(anyValue),
  kvlist: attributes,
  bytes: t.binary,
});

const logRecord = t.record({
  severityNumber: t.enum({ INFO: 9 }).index(2),
  body: anyValue.index(5),
  attributes: attributes.index(6),
  observedTimeUnixNano: pb.fixed64.index(11),
  eventName: t.text.index(12),
});

/** The schema of {@link LogsData}, with the field numbers of OpenTelemetry's logs protocol. */
export const LogsData: Schema<LogsData> = t.record({
  resourceLogs: t.seq(
    t.record({
      resource: t.record({ attributes }),
      scopeLogs: t.seq(t.record({ logRecords: t.seq(logRecord).index(2) })),
    }),
  ),
});
