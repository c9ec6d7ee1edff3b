import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LOGS_PROTO, withProtoFile } from './logs-proto.js';
import type { Library } from './workload.js';

/** `toProtobuf` and `fromProtobuf` on `pb.message`, with every check on. */
export async function loadOurs(): Promise<Library> {
  const { t } = await import('@x/sval');
  const { fromProtobuf, pb, toProtobuf } = await import('@x/sval-protobuf');
  const AnyValue = pb.message({
    value: t.union({ stringValue: t.text, boolValue: t.bool, intValue: t.i64, doubleValue: t.f64 }).flatten(),
  });
  const attributes = t.seq(pb.message({ key: t.text, value: AnyValue }));
  const LogRecord = pb.message({
    timeUnixNano: pb.fixed64,
    severityNumber: t.i32,
    severityText: t.text,
    body: AnyValue.index(5),
    attributes: attributes.index(6),
    flags: pb.fixed32.index(8),
    traceId: t.binary.index(9),
    spanId: t.binary.index(10),
    observedTimeUnixNano: pb.fixed64.index(11),
  });
  const ScopeLogs = pb.message({ scope: pb.message({ name: t.text, version: t.text }), logRecords: t.seq(LogRecord) });
  const ResourceLogs = pb.message({ resource: pb.message({ attributes }), scopeLogs: t.seq(ScopeLogs) });
  const Reading = pb.message({ id: t.u32, sensor: t.text, value: t.f64, valid: t.bool, deltas: t.seq(pb.sint32) });
  const schemas = {
    LogsData: pb.message({ resourceLogs: t.seq(ResourceLogs) }),
    LogRecord,
    Reading,
    Other: pb.message({ names: t.seq(t.text), ratio: t.f32, offset: pb.sint64, readings: t.seq(Reading) }),
  };
  return {
    long: (value) => value,
    anyValue: (kind, value) => ({ value: { case: kind, value } }),
    codec(type) {
      const schema = schemas[type];
      return { encode: (value) => toProtobuf(schema, value), decode: (bytes) => fromProtobuf(schema, bytes) };
    },
    async json(type) {
      const { fromProtoJson, toProtoJson } = await import('@x/sval-protobuf/json');
      const schema = schemas[type];
      return { write: (value) => toProtoJson(schema, value), read: (text) => fromProtoJson(schema, text) };
    },
  };
}

/** Reflection, which generates the same code as its static mode, with no `verify`. 64-bit integers are `Long`s. */
export async function loadProtobufjs(): Promise<Library> {
  const { default: protobuf } = await import('protobufjs');
  const { root } = protobuf.parse(LOGS_PROTO);
  const Long = protobuf.util.Long as unknown as { fromString(text: string): unknown };
  return {
    long: (value) => Long.fromString(`${value}`),
    anyValue: (kind, value) => ({ [kind]: value }),
    codec(name) {
      const type = root.lookupType(name);
      return { encode: (value) => type.encode(value).finish(), decode: (bytes) => type.decode(bytes) };
    },
    async json(name) {
      const { fromJsonString, toJsonString } = (await import('protobufjs/ext/protojson.js')).default;
      const type = root.lookupType(name);
      return { write: (value) => toJsonString(type, value), read: (text) => fromJsonString(type, text) };
    },
  };
}

/** pbf reads a `oneof` as all of its cases and the name of the one that is set, and would write them all. */
function withOneCase(decoded: unknown): unknown {
  if (Array.isArray(decoded)) return decoded.map(withOneCase);
  if (typeof decoded !== 'object' || decoded === null || decoded instanceof Uint8Array) return decoded;
  const { value: kind } = decoded as { value?: unknown };
  const fields = Object.entries(decoded).filter(([key]) => typeof kind !== 'string' || key === kind);
  return Object.fromEntries(fields.map(([key, field]) => [key, withOneCase(field)]));
}

/** Compiled readers and writers. 64-bit integers are doubles. */
export async function loadPbf(): Promise<Library> {
  const { PbfReader, PbfWriter } = await import('pbf');
  const { compile } = await import('pbf/compile');
  const { resolve } = await import('pbf/resolve');
  const compiled = withProtoFile((folder) => compile(resolve(join(folder, 'logs.proto'))));
  return {
    long: Number,
    writable: withOneCase,
    anyValue: (kind, value) => ({ [kind]: value }),
    codec(type) {
      const { [`read${type}`]: read, [`write${type}`]: write } = compiled as Record<string, CallableFunction>;
      return {
        encode(value) {
          const writer = new PbfWriter();
          write!(value, writer);
          return writer.finish();
        },
        decode: (bytes) => read!(new PbfReader(bytes)),
      };
    },
  };
}

/** Descriptors from protoc, as its generated code would hold them. */
export async function loadProtobufEs(): Promise<Library> {
  const { create, createFileRegistry, fromBinary, toBinary } = await import('@bufbuild/protobuf');
  const { FileDescriptorSetSchema } = await import('@bufbuild/protobuf/wkt');
  const descriptors = withProtoFile((cwd) => {
    execFileSync('protoc', ['--descriptor_set_out=logs.bin', 'logs.proto'], { cwd });
    return readFileSync(join(cwd, 'logs.bin'));
  });
  const registry = createFileRegistry(fromBinary(FileDescriptorSetSchema, descriptors));
  return {
    long: (value) => value,
    anyValue: (kind, value) => ({ value: { case: kind, value } }),
    prepare: (type, plain) => create(registry.getMessage(type)!, plain as never),
    codec(type) {
      const schema = registry.getMessage(type)!;
      return { encode: (value) => toBinary(schema, value), decode: (bytes) => fromBinary(schema, bytes) };
    },
    async json(type) {
      const { fromJsonString, toJsonString } = await import('@bufbuild/protobuf');
      const schema = registry.getMessage(type)!;
      return { write: (value) => toJsonString(schema, value), read: (text) => fromJsonString(schema, text) };
    },
  };
}
