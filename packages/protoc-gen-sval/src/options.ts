import { ProtobufError } from '@x/sval-protobuf';

/** What `--sval_opt` has chosen. */
export interface Options {
  /** What ends the path by which one generated file imports another. */
  readonly importExtension: string;
  /** What stands before `sval` and `sval-protobuf` in an import. */
  readonly importPrefix: string;
  /** Whether the files that the named ones need are written too. */
  readonly includeImports: boolean;
}

function refuse(reason: string): never {
  throw new ProtobufError('INVALID_ARGUMENT', reason);
}

function choice(name: string, value: string, choices: readonly string[]): string {
  return choices.includes(value) ? value : refuse(`${name} is one of ${choices.join(', ')}, not "${value}"`);
}

/** Reads options such as `import_extension=ts,include_imports=false`. */
export function parseOptions(parameter: string, importPrefix: string): Options {
  const options = { importExtension: '.js', importPrefix, includeImports: true };
  for (const option of parameter.split(',').filter((each) => each !== '')) {
    const [name, value = ''] = option.trim().split(/=(.*)/s) as [string, string?];
    if (name === 'import_extension')
      options.importExtension = choice(name, value, ['js', 'ts', 'none']) === 'none' ? '' : `.${value}`;
    else if (name === 'import_prefix') options.importPrefix = value;
    else if (name === 'include_imports') options.includeImports = choice(name, value, ['true', 'false']) === 'true';
    else refuse(`"${name}" is no option. There are import_extension, import_prefix and include_imports`);
  }
  return options;
}
