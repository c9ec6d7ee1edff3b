import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const root = fileURLToPath(new URL('../../..', import.meta.url));

/** A compiler for modules in any folder, under `--strict` and more, with `@x/zbus` taken from its sources. */
export function compilerFor(files: readonly string[]): ts.LanguageService {
  const { paths } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile).config.compilerOptions;
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      noUnusedLocals: true,
      noUncheckedIndexedAccess: true,
      declaration: true,
      target: 'es2022',
      lib: ['es2023', 'esnext.disposable'],
      module: 'preserve',
      types: ['node'],
      baseUrl: root,
      paths,
    },
    root,
  );
  return ts.createLanguageService({
    getCompilationSettings: () => options,
    getCurrentDirectory: () => root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [...files],
    getScriptVersion: () => '',
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(ts.sys.readFile(file) ?? ''),
    fileExists: ts.sys.fileExists,
    readFile: ts.sys.readFile,
    realpath: ts.sys.realpath,
  });
}

/** What the compiler has against one module, a line for each complaint. */
export function complaints(compiler: ts.LanguageService, file: string): string[] {
  return [...compiler.getSyntacticDiagnostics(file), ...compiler.getSemanticDiagnostics(file)].map(
    ({ file: source, start = 0, messageText }) =>
      `line ${(source?.getLineAndCharacterOfPosition(start).line ?? 0) + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  );
}
