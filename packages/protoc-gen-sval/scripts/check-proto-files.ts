// Usage: pnpm check:proto-files [--all]
// Runs the plugin on Google's public APIs, from the npm package google-proto-files, and compiles what it writes. Then
// it builds the codec of each message. By default it takes some of the best known APIs, and with --all every API.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isSchema, type Schema } from '@x/sval';
import { fromProtobuf, ProtobufError, toProtobuf } from '@x/sval-protobuf';
import { writeCommand } from './command.js';
import { complaintsAbout } from './compile.js';

const WELL_KNOWN_APIS =
  /^google\/(api|rpc|type|longrunning|iam|logging|pubsub|spanner|storage|bigtable|firestore|datastore|monitoring)\//;
/** protoc and the compiler each hold a whole run in memory. */
const FILES_PER_RUN = 500;

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const listed = (folder: string, suffix: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(suffix))
    .sort();

const protos = here('../node_modules/google-proto-files');
// That folder has protoc's own test files, some of which it cannot compile. The rest of it comes in through imports.
const apis = listed(protos, '.proto').filter((file) => !file.startsWith('google/protobuf/'));
const files = process.argv.includes('--all') ? apis : apis.filter((file) => WELL_KNOWN_APIS.test(file));
// Inside the package, where generated modules find ours.
const scratch = mkdtempSync(here('../.generated-'));
const faults: string[] = [];
let messages = 0;

function tryMessage(name: string, schema: Schema): void {
  messages++;
  try {
    if (toProtobuf(schema, fromProtobuf(schema, new Uint8Array())).length > 0) faults.push(`${name}: is not empty`);
  } catch (error) {
    if (!(error instanceof ProtobufError && error.reason.includes('is required'))) faults.push(`${name}: ${error}`);
  }
}

try {
  const plugin = `--plugin=${writeCommand(scratch)}`;
  for (let start = 0; start < files.length; start += FILES_PER_RUN) {
    const out = join(scratch, `${start}`);
    const batch = files.slice(start, start + FILES_PER_RUN);
    mkdirSync(out);
    writeFileSync(join(out, 'arguments'), [plugin, `--sval_out=${out}`, ...batch].join('\n'));
    execFileSync(here('../../../node_modules/.bin/protoc'), [`@${join(out, 'arguments')}`], {
      cwd: protos,
      stdio: 'pipe',
    });
    faults.push(...complaintsAbout(listed(out, '.ts').map((file) => join(out, file))));
    for (const file of batch) {
      const module = await import(pathToFileURL(join(out, file.replace(/\.proto$/, '_sval.ts'))).href);
      for (const [name, schema] of Object.entries(module)) {
        const carrier = isSchema(schema) && schema.node.kind === 'custom' ? schema.node.inner : schema;
        if (isSchema(carrier) && carrier.node.kind === 'record') tryMessage(`${file} ${name}`, schema as Schema);
      }
    }
  }
} finally {
  rmSync(scratch, { recursive: true });
  for (const fault of faults) console.error(fault);
}

console.log(`${files.length} files with ${messages} messages: ${faults.length} faults`);
process.exitCode = faults.length === 0 && messages > 0 ? 0 : 1;
