import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const root = fileURLToPath(new URL('../../..', import.meta.url));

/** What the compiler has against generated modules, under `--strict` and more, with our packages taken from source. */
export function complaintsAbout(files: readonly string[]): string[] {
  const { paths } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile).config.compilerOptions;
  const strictest = {
    strict: true,
    noUnusedLocals: true,
    exactOptionalPropertyTypes: true,
    verbatimModuleSyntax: true,
  };
  const settings = {
    ...strictest,
    declaration: true,
    skipLibCheck: true,
    target: 'es2022',
    lib: ['es2023'],
    module: 'preserve',
  };
  const found = { types: ['node'], typeRoots: [join(root, 'node_modules/@types')], baseUrl: root, paths };
  const program = ts.createProgram(files, ts.convertCompilerOptionsFromJson({ ...settings, ...found }, root).options);
  return files.flatMap((path) => {
    const file = program.getSourceFile(path)!;
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start = 0, messageText }) => {
        const { line } = file.getLineAndCharacterOfPosition(start);
        return `${path}:${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 2000)}`;
      },
    );
  });
}
