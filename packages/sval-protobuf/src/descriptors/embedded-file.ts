import { ProtobufError } from '@x/anybuf';
import { t } from '@x/sval';
import { describeValue } from '@x/sval/format';
import { toProtobuf } from '../encode/to-protobuf.js';
import { fromBase64 } from '../json/base64.js';

/** The descriptor of a `.proto` file, as a module exports it that `protoc-gen-sval` wrote with `descriptors=true`. */
export interface EmbeddedFile {
  /** The path by which other files import it. */
  readonly name: string;
  /** Its `FileDescriptorProto`, without comments, in base64. */
  readonly descriptor: string;
  /** The files that it imports. */
  readonly imports: readonly EmbeddedFile[];
}

function refuse(reason: string): never {
  throw new ProtobufError('INVALID_ARGUMENT', reason);
}

/** The encoded descriptors of some files and of all that they import, each once and after its imports. */
function descriptorsOf(files: readonly EmbeddedFile[]): Uint8Array[] {
  const byName = new Map<string, string>();
  const descriptors: Uint8Array[] = [];
  function add(file: EmbeddedFile): void {
    if (typeof file?.descriptor !== 'string' || !Array.isArray(file.imports)) {
      refuse(`expected the file_ export of a module generated with descriptors=true, got ${describeValue(file)}`);
    }
    const { name, descriptor, imports } = file;
    if (!byName.has(name)) {
      byName.set(name, descriptor);
      for (const each of imports) add(each);
      descriptors.push(fromBase64(descriptor) ?? refuse(`the descriptor of ${name} is not base64`));
      // Each version of protoc has its own edition of its own files, and any of them serves.
    } else if (byName.get(name) !== descriptor && !name.startsWith('google/protobuf/')) {
      refuse(`two different files have the name ${name}`);
    }
  }
  for (const file of files) add(file);
  return descriptors;
}

/**
 * The descriptor set of some generated modules and of all that they import, as `protoc --include_imports -o` writes it.
 * {@link fromDescriptorSet} reads it.
 */
export function toDescriptorSet(...files: readonly EmbeddedFile[]): Uint8Array {
  return toProtobuf(t.seq(t.binary), descriptorsOf(files));
}

/**
 * What `new ReflectionService()` of `@grpc/reflection` takes to describe the services of some generated modules, and
 * of all that they import. It serves no other use of a `PackageDefinition`.
 */
export function reflectionPackage(...files: readonly EmbeddedFile[]): Readonly<Record<string, never>> {
  // `@grpc/reflection` reads this one property of each entry, and asks for the types of `@grpc/proto-loader`.
  return { files: { fileDescriptorProtos: descriptorsOf(files) } as never };
}
