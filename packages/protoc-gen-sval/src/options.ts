import { ProtobufError } from '@x/sval-protobuf';
import type { ProtoField } from '@x/sval-protobuf/descriptors';

/** What `--sval_opt` has chosen. */
export interface Options {
  /** What ends the path by which one generated file imports another. */
  readonly importExtension: string;
  /** What stands before `sval` and `sval-protobuf` in an import. */
  readonly importPrefix: string;
  /** Whether the files that the named ones need are written too. */
  readonly includeImports: boolean;
  /** What a 64-bit integer is. */
  readonly int64: ProtoField['int64'];
  /** Whether the keys of fields are their names as written. */
  readonly keepCase: boolean;
  /** Whether each module carries the descriptor of its file. */
  readonly descriptors: boolean;
}

function refuse(reason: string): never {
  throw new ProtobufError('INVALID_ARGUMENT', reason);
}

function choice<T extends string>(name: string, value: string, choices: readonly T[]): T {
  return choices.find((each) => each === value) ?? refuse(`${name} is one of ${choices.join(', ')}, not "${value}"`);
}

const flag = (name: string, value: string): boolean => choice(name, value, ['true', 'false']) === 'true';

const NAMES = 'import_extension, import_prefix, include_imports, int64, keep_case and descriptors';

function parseOption(name: string, value: string): Partial<Options> {
  switch (name) {
    case 'import_extension':
      return { importExtension: choice(name, value, ['js', 'ts', 'none']) === 'none' ? '' : `.${value}` };
    case 'import_prefix':
      return { importPrefix: value };
    case 'include_imports':
      return { includeImports: flag(name, value) };
    case 'int64':
      return { int64: choice(name, value, ['bigint', 'string', 'number'] as const) };
    case 'keep_case':
      return { keepCase: flag(name, value) };
    case 'descriptors':
      return { descriptors: flag(name, value) };
    default:
      return refuse(`"${name}" is no option. There are ${NAMES}`);
  }
}

/** Reads options such as `import_extension=ts,include_imports=false`. */
export function parseOptions(parameter: string, importPrefix: string): Options {
  const options: Options = {
    importExtension: '.js',
    importPrefix,
    includeImports: true,
    int64: 'bigint',
    keepCase: false,
    descriptors: false,
  };
  for (const option of parameter.split(',').filter((each) => each !== '')) {
    const [name, value = ''] = option.trim().split(/=(.*)/s) as [string, string?];
    Object.assign(options, parseOption(name, value));
  }
  return options;
}
