import { Buffer } from 'node:buffer';
import { t } from '@x/sval';
import { fromProtobuf, pb } from '@x/sval-protobuf';
import type { ProtoFile } from '@x/sval-protobuf/descriptors';
import { isWellKnown, type Names } from './names.js';
import { indent, quote } from './syntax.js';

// Two views of a `FileDescriptorProto`. The second keeps all but the comments and positions, as its unknown fields.
const Imports = t.record({
  name: t.text.index(1),
  dependency: t.seq(t.text).index(3),
  optionDependency: t.seq(t.text).index(15),
});
const Commented = pb.message({ sourceCodeInfo: t.binary.index(9) });

/** What a module carries of its file. */
export interface Descriptor {
  readonly bytes: Uint8Array;
  readonly imports: readonly ProtoFile[];
}

/** The descriptor of each file of a request. */
export function readDescriptors(
  encoded: readonly Uint8Array[],
  byName: ReadonlyMap<string, ProtoFile>,
  limits: { maxBytes: number },
): Map<ProtoFile, Descriptor> {
  return new Map(
    encoded.map((file) => {
      const { name, dependency, optionDependency } = fromProtobuf(Imports, file, limits);
      // A request need not have the files of `import option`.
      const imports = [...dependency, ...optionDependency].flatMap((each) => byName.get(each) ?? []);
      return [byName.get(name)!, { bytes: fromProtobuf(Commented, file, limits).$unknown!, imports }];
    }),
  );
}

/** The export by which a module carries the descriptor of its file. */
export function writeDescriptor(
  file: ProtoFile,
  descriptors: ReadonlyMap<ProtoFile, Descriptor>,
  names: Names,
): string[] {
  function properties(of: ProtoFile): string[] {
    const { bytes, imports } = descriptors.get(of)!;
    // The well-known files have no modules of their own, and are short.
    const entries = imports.flatMap((each) =>
      isWellKnown(each) ? ['{', ...properties(each), '},'] : [`${names.of(each)},`],
    );
    return indent([
      `name: ${quote(of.name)},`,
      `descriptor: '${Buffer.from(bytes).toString('base64')}',`,
      ...(entries.length === 0 ? ['imports: [],'] : ['imports: [', ...indent(entries), '],']),
    ]);
  }
  return [`${names.declare('const', file)}: ${names.runtime('EmbeddedFile')} = {`, ...properties(file), '};'];
}
