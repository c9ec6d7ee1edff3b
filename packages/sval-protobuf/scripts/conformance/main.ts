// Usage: pnpm check:conformance [--update | --quick | --test NAME...]
// Runs protobuf's conformance suite on this package, with generated code and in a process that forbids it, and then on
// protobuf-es. The manual must have the results, and --update writes them there.
// --quick makes only the first run, and so does --test, which runs only the named tests.
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { check } from '../../../tooling/src/check.js';
import { generatedSection } from '../../../tooling/src/docs/generated-section.js';
import { markdownTable } from '../../../tooling/src/markdown-table.js';
import { compileMessages, runSuites, type SuiteResult, type Testee } from './runner.js';

const PAGE = fileURLToPath(new URL('../../../../docs/proto-files.md', import.meta.url));
const UTF8_IN_EXTENSION = 'Recommended.Editions.ProtobufInput.RejectInvalidUtf8.String.Extension';

const OURS: Testee = { file: 'testee.ts' };
const PROTOBUF_ES: Testee = { file: 'testee-protobuf-es.ts', knownFailures: [UTF8_IN_EXTENSION] };

const { values: options } = parseArgs({
  options: { update: { type: 'boolean' }, quick: { type: 'boolean' }, test: { type: 'string', multiple: true } },
});
const messages = compileMessages();

function tableOf(libraries: Record<string, readonly SuiteResult[]>): string {
  const rows = Object.entries(libraries).flatMap(([library, results]) =>
    results.map(({ passed, skipped, failed }, suite) => [
      library,
      ['binary and JSON', 'text'][suite]!,
      ...[passed, failed, skipped].map((count) => count.toLocaleString('en')),
    ]),
  );
  return markdownTable(['library', 'suite', 'passed', 'failed', 'skipped'], rows);
}

/** The formatter pads the columns of the page. */
const cellsOf = (table: string): string => table.replace(/[ -]/g, '');

await check('the conformance suite', () => {
  const ours = runSuites(OURS, messages, options.test);
  if (options.quick || options.test) return console.log(tableOf({ '`@x/sval-protobuf`': ours }));

  const interpreted = runSuites({ ...OURS, nodeOptions: ['--disallow-code-generation-from-strings'] }, messages);
  if (!isDeepStrictEqual(interpreted, ours)) {
    throw new Error(tableOf({ 'with generated code': ours, 'without generated code': interpreted }));
  }
  const table = tableOf({ '`@x/sval-protobuf`': ours, 'protobuf-es': runSuites(PROTOBUF_ES, messages) });
  console.log(table);
  const section = generatedSection(PAGE, 'conformance');
  if (options.update) section.replace(table);
  else if (cellsOf(section.text) !== cellsOf(table))
    throw new Error(`${PAGE} has other results. If these are right, add --update.`);
});
