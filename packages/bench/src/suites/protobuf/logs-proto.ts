import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The part of OpenTelemetry's logs protocol that a batch uses, a small message, and a message for the warm-up. */
export const LOGS_PROTO: string = `syntax = "proto3";
message LogsData { repeated ResourceLogs resourceLogs = 1; }
message ResourceLogs { Resource resource = 1; repeated ScopeLogs scopeLogs = 2; }
message Resource { repeated KeyValue attributes = 1; }
message ScopeLogs { Scope scope = 1; repeated LogRecord logRecords = 2; }
message Scope { string name = 1; string version = 2; }
message LogRecord {
  fixed64 timeUnixNano = 1;
  int32 severityNumber = 2;
  string severityText = 3;
  AnyValue body = 5;
  repeated KeyValue attributes = 6;
  fixed32 flags = 8;
  bytes traceId = 9;
  bytes spanId = 10;
  fixed64 observedTimeUnixNano = 11;
}
message KeyValue { string key = 1; AnyValue value = 2; }
message AnyValue {
  oneof value { string stringValue = 1; bool boolValue = 2; int64 intValue = 3; double doubleValue = 4; }
}
message Reading { uint32 id = 1; string sensor = 2; double value = 3; bool valid = 4; repeated sint32 deltas = 5; }
message Other { repeated string names = 1; float ratio = 2; sint64 offset = 3; repeated Reading readings = 4; }
`;

/** Calls `read` with a folder that holds `logs.proto`. */
export function withProtoFile<T>(read: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'bench-proto-'));
  try {
    writeFileSync(join(folder, 'logs.proto'), LOGS_PROTO);
    return read(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
