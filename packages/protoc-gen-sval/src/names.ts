import { posix } from 'node:path';
import { ProtobufError } from '@x/sval-protobuf';
import type { ProtoDeclaration, ProtoFile } from '@x/sval-protobuf/descriptors';
import type { Options } from './options.js';
import { quote } from './syntax.js';

/** What a module cannot declare as both a constant and a type, or would break itself by declaring. */
const RESERVED = new Set(
  `abstract any arguments as asserts async await bigint boolean break case catch class const continue debugger declare
  default delete do else enum eval export exports extends false finally for function globalThis if implements import in
  infer instanceof interface intrinsic keyof let module namespace never new null number object package private
  protected public readonly require return satisfies static string super switch symbol this throw true try type typeof
  undefined unique unknown var void while with yield Infinity NaN __esModule __proto__`.split(/\s+/),
);

/**
 * What the code that compilers and CommonJS put around a module refers to, such as `Object.defineProperty` and
 * `__dirname`. A module exports such a name, but declares and imports it under another.
 */
const USED_AROUND_MODULES = /^(Object|Promise|Reflect|Symbol|__\w+)$/;

const WELL_KNOWN_FILE = /^google\/protobuf\/(any|duration|empty|field_mask|struct|timestamp|wrappers)\.proto$/;

/** Whether `@x/sval-protobuf/well-known` has the types of a file. */
export const isWellKnown = ({ name }: ProtoFile): boolean => WELL_KNOWN_FILE.test(name);

/** What generated code may import from our packages, and from where. */
const RUNTIME = {
  t: 'sval',
  Schema: 'sval',
  pb: 'sval-protobuf',
  defineExtension: 'sval-protobuf',
  Extension: 'sval-protobuf',
  MessageSchema: 'sval-protobuf',
  UnknownCase: 'sval-protobuf',
  UnknownEnum: 'sval-protobuf',
  UnknownFields: 'sval-protobuf',
  int64AsNumber: 'sval-protobuf',
  int64AsString: 'sval-protobuf',
  EmbeddedFile: 'sval-protobuf/descriptors',
  defineService: 'sval-protobuf/grpc',
  GrpcService: 'sval-protobuf/grpc',
} as const;

/** The path of a file's module below the output folder, with no extension. `c#.proto` gives `c_23_sval`. */
export function outputPath({ name }: ProtoFile): string {
  if (name.split(/[/\\]/).some((part) => part === '' || part === '..')) {
    throw new ProtobufError('INVALID_ARGUMENT', `${JSON.stringify(name)} would be written outside the output folder`);
  }
  // Node reads an import as a URL and the compiler reads it as a path, so no escape of these would suit both.
  const plain = name.replace(/[#%?\\\t\n\r]/g, (character) => `_${character.charCodeAt(0).toString(16)}`);
  return `${plain.replace(/\.proto$/, '')}_sval`;
}

function claim(wanted: string, taken: Set<string>): string {
  let name = wanted;
  while (taken.has(name) || RESERVED.has(name)) name += '$';
  taken.add(name);
  return name;
}

/** What a module exports. A file stands for its descriptor. */
type Export = ProtoDeclaration | ProtoFile;

const exportedNames = new WeakMap<ProtoFile, Map<Export, string>>();

/** The exports of a file's module. They depend on that file alone, so that separate runs agree. */
function exportsOf(file: ProtoFile): Map<Export, string> {
  if (!exportedNames.has(file)) {
    const parts = ({ fullName }: ProtoDeclaration): string[] =>
      fullName.slice(file.package === '' ? 0 : file.package.length + 1).split('.');
    // `message A_B` keeps its name, and `B` in `A` gives way.
    const outermostFirst = file.declarations.toSorted((a, b) => parts(a).length - parts(b).length);
    const taken = new Set<string>();
    const names = new Map<Export, string>(outermostFirst.map((each) => [each, claim(parts(each).join('_'), taken)]));
    for (const each of file.extensions) names.set(each, claim(parts(each).with(-1, each.field.key).join('_'), taken));
    names.set(file, claim(`file_${file.name.replace(/\.proto$/, '').replace(/\W/g, '_')}`, taken));
    exportedNames.set(file, names);
  }
  return exportedNames.get(file)!;
}

/** The identifiers of one module. Its own declarations have the first choice, and imports take what is left. */
export class Names {
  /** The other generated files that the module imports. */
  readonly importedFiles: Set<ProtoFile> = new Set();
  readonly #file: ProtoFile;
  readonly #options: Options;
  readonly #taken: Set<string>;
  /** The local names of the module's own exports, where they differ. */
  readonly #renamed = new Map<string, string>();
  /** For each module, the local name of each import from it. */
  readonly #imports = new Map<string, Map<string, string>>();

  constructor(file: ProtoFile, options: Options) {
    this.#file = file;
    this.#options = options;
    this.#taken = new Set(exportsOf(file).values());
    for (const name of exportsOf(file).values()) {
      if (USED_AROUND_MODULES.test(name)) this.#renamed.set(name, claim(name, this.#taken));
    }
  }

  /** The name of a declaration of any file, both as a type and as a schema. */
  of(declaration: Export): string {
    const file = 'file' in declaration ? declaration.file : declaration;
    const exported = exportsOf(file).get(declaration)!;
    if (file === this.#file) return this.#renamed.get(exported) ?? exported;
    const fullName = 'file' in declaration ? declaration.fullName : exported;
    const isGlobal = exported === 'Map' || exported === 'Uint8Array' || USED_AROUND_MODULES.test(exported);
    const wanted =
      this.#taken.has(exported) || isGlobal ? fullName.replaceAll('.', '_') + (isGlobal ? '$' : '') : exported;
    if (isWellKnown(file))
      return this.#import(`${this.#options.importPrefix}sval-protobuf/well-known`, exported, wanted);
    this.importedFiles.add(file);
    const path = posix.relative(`/${posix.dirname(outputPath(this.#file))}`, `/${outputPath(file)}`);
    return this.#import(
      `${path.startsWith('../') ? '' : './'}${path}${this.#options.importExtension}`,
      exported,
      wanted,
    );
  }

  /** How a statement starts that declares an export of this module, such as `export const Order`. */
  declare(keyword: 'const' | 'interface' | 'type', declaration: Export): string {
    const isRenamed = this.#renamed.has(exportsOf(this.#file).get(declaration)!);
    return `${isRenamed ? '' : 'export '}${keyword} ${this.of(declaration)}`;
  }

  /** The statements that export what was declared under another name. */
  exportLines(): string[] {
    return Array.from(this.#renamed, ([exported, local]) => `export { ${local} as ${exported} };`);
  }

  /** The name of an export of our packages. */
  runtime(name: keyof typeof RUNTIME): string {
    return this.#import(this.#options.importPrefix + RUNTIME[name], /^[A-Z]/.test(name) ? `type ${name}` : name, name);
  }

  /** The name of a built-in class, which a message of the module may hide. */
  global(name: 'Map' | 'Uint8Array'): string {
    return this.#taken.has(name) ? `globalThis.${name}` : name;
  }

  /** The import statements for all that has been named: packages first, and then files. */
  importLines(): string[] {
    const order = (from: string): string => (from.startsWith('.') ? `2${from}` : `1${from}`);
    const bare = (exported: string): string => exported.replace('type ', '');
    return [...this.#imports]
      .sort(([a], [b]) => (order(a) < order(b) ? -1 : 1))
      .map(([from, names]) => {
        const sorted = [...names].sort(([a], [b]) => (bare(a).toLowerCase() < bare(b).toLowerCase() ? -1 : 1));
        const list = sorted.map(([exported, local]) =>
          bare(exported) === local ? exported : `${exported} as ${local}`,
        );
        // Under `verbatimModuleSyntax`, any other form would load the module for nothing.
        if (list.every((each) => each.startsWith('type ')))
          return `import type { ${list.map(bare).join(', ')} } from ${quote(from)};`;
        return `import { ${list.join(', ')} } from ${quote(from)};`;
      });
  }

  #import(from: string, exported: string, wanted: string): string {
    const names = this.#imports.get(from) ?? new Map<string, string>();
    if (!names.has(exported)) this.#imports.set(from, names.set(exported, claim(wanted, this.#taken)));
    return names.get(exported)!;
  }
}
