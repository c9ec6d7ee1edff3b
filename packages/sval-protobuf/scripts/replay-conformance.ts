// Usage: pnpm check:conformance FOLDER
// Replays recorded cases of protobuf's conformance suite, with generated code and then in a process that forbids it.
// The folder has the descriptor set `messages.binpb`, and `cases.jsonl` with a message `type`, the `input` in hex, and
// the `output` of an implementation that passes the suite, which is `null` where the input must be refused.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Schema } from '@x/sval';
import { fromProtobuf, ProtobufError, toProtobuf } from '@x/sval-protobuf';
import { fromDescriptorSet } from '@x/sval-protobuf/descriptors';

const NO_GENERATED_CODE = '--disallow-code-generation-from-strings';

const [folder] = process.argv.slice(2);
if (folder === undefined) throw new Error('Usage: pnpm check:conformance FOLDER');
const set = fromDescriptorSet(readFileSync(join(folder, 'messages.binpb')));
const lines = readFileSync(join(folder, 'cases.jsonl'), 'utf8').trim().split('\n');

let identical = 0;

function faultOf(schema: Schema, input: string, output: string | null): string | undefined {
  let written: Buffer;
  try {
    const message = fromProtobuf(schema, Buffer.from(input, 'hex'));
    if (output === null) return 'was accepted';
    written = Buffer.from(toProtobuf(schema, message));
  } catch (error) {
    return output === null && error instanceof ProtobufError ? undefined : `threw ${error}`;
  }
  const expected = Buffer.from(output, 'hex');
  if (written.equals(expected)) identical++;
  const isSame = isDeepStrictEqual(fromProtobuf(schema, written), fromProtobuf(schema, expected));
  return isSame && written.length === expected.length ? undefined : `gave ${written.toString('hex')}, not ${output}`;
}

const faults = lines.flatMap((line) => {
  const { type, input, output } = JSON.parse(line);
  const fault = faultOf(set.message(type), input, output);
  return fault === undefined ? [] : [`${type} ${input} ${fault}`];
});
for (const fault of faults) console.error(fault);

const generatesCode = !process.execArgv.includes(NO_GENERATED_CODE);
const mode = generatesCode ? 'with generated code' : 'without generated code';
console.log(
  `${lines.length - faults.length} of ${lines.length} cases agree ${mode}; ${identical} outputs are the same bytes`,
);
const again = [NO_GENERATED_CODE, ...process.execArgv, ...process.argv.slice(1)];
const status = generatesCode ? spawnSync(process.execPath, again, { stdio: 'inherit' }).status : 0;
process.exitCode = faults.length === 0 && status === 0 ? 0 : 1;
