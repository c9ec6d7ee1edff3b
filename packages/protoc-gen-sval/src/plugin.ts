import { t } from '@x/sval';
import { fromProtobuf, ProtobufError, pb, toProtobuf } from '@x/sval-protobuf';
import { fromDescriptorSet, type ProtoFile } from '@x/sval-protobuf/descriptors';
import { readDescriptors } from './descriptors.js';
import { outputPath } from './names.js';
import { parseOptions } from './options.js';
import { writeModule } from './write-module.js';

// The parts of google/protobuf/compiler/plugin.proto that are used here. A record skips the rest, which holds
// each named file a second time.
const Request = t.record({
  fileToGenerate: t.seq(t.text).index(1),
  parameter: t.text.index(2),
  protoFile: t.seq(t.binary).index(15),
});
const Response = pb.message({
  error: t.option(t.text).index(1),
  supportedFeatures: t.u64.index(2),
  minimumEdition: t.i32.index(3),
  maximumEdition: t.i32.index(4),
  file: t.seq(pb.message({ name: t.text.index(1), content: t.text.index(15) })).index(15),
});

const PROTO3_OPTIONAL = 1;
const EDITIONS = 2;
const EDITION_PROTO2 = 998;
const EDITION_2026 = 1002;
const SUPPORT = {
  supportedFeatures: PROTO3_OPTIONAL | EDITIONS,
  minimumEdition: EDITION_PROTO2,
  maximumEdition: EDITION_2026,
};

function generate(request: Uint8Array, importPrefix: string): { name: string; content: string }[] {
  // The request comes from the user's own compiler, and a large tree of files exceeds the default limit.
  const limits = { maxBytes: Number.MAX_SAFE_INTEGER };
  const { fileToGenerate, parameter, protoFile } = fromProtobuf(Request, request, limits);
  const options = parseOptions(parameter, importPrefix);
  const { int64, keepCase } = options;
  const { files } = fromDescriptorSet(toProtobuf(t.seq(t.binary), protoFile), { ...limits, int64, keepCase });
  const byName = new Map(files.map((file) => [file.name, file]));
  const descriptors = options.descriptors ? readDescriptors(protoFile, byName, limits) : undefined;
  const wanted = new Set<ProtoFile>();
  for (const name of fileToGenerate) {
    if (!byName.has(name)) throw new ProtobufError('INVALID_ARGUMENT', `the request has no descriptor of ${name}`);
    wanted.add(byName.get(name)!);
  }
  // The iterator also reaches the files that are added on the way.
  return Array.from(wanted, (file) => {
    const { source, imported } = writeModule(file, options, descriptors);
    if (options.includeImports) for (const each of imported) wanted.add(each);
    return { name: `${outputPath(file)}.ts`, content: source };
  });
}

/**
 * Answers an encoded `CodeGeneratorRequest` with an encoded `CodeGeneratorResponse`, as the command does on its
 * standard input and output. What is wrong with the request is reported in the response.
 *
 * @param defaults `importPrefix` stands before `sval` and `sval-protobuf` in imports, unless the request has the option.
 * @example
 * ```ts
 * import { buffer } from 'node:stream/consumers';
 * import { runPlugin } from '@x/protoc-gen-sval';
 *
 * process.stdout.write(runPlugin(await buffer(process.stdin), { importPrefix: '#vendor/' }));
 * ```
 */
export function runPlugin(
  request: Uint8Array,
  defaults: {
    /** The default is `@x/`. */
    readonly importPrefix?: string | undefined;
  } = {},
): Uint8Array {
  try {
    return toProtobuf(Response, { ...SUPPORT, file: generate(request, defaults.importPrefix ?? '@x/') });
  } catch (error) {
    if (!(error instanceof ProtobufError)) throw error;
    return toProtobuf(Response, { ...SUPPORT, error: error.message });
  }
}
