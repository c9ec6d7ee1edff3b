import { dirname, join } from 'node:path';
import { writeCommand } from '../../../protoc-gen-sval/scripts/command.js';
import { run } from '../run.js';
import { put } from '../scratch.js';
import { root } from '../workspace.js';
import type { CodeBlock } from './markdown.js';

const GOOGLE_PROTOS = join(root, 'packages/protoc-gen-sval/node_modules/google-proto-files');

/** Generates the module of each `proto [name.proto]` block, with its descriptor, where its page's blocks can import it. */
export async function generateProtoBlocks(project: string, blocks: readonly CodeBlock[]): Promise<void> {
  for (const { info, page, code } of blocks) {
    const name = /^proto \[(.+)\]$/.exec(info)?.[1];
    if (name === undefined) continue;
    const cwd = join(project, dirname(page));
    put(cwd, name, code);
    const flags = [`--plugin=${writeCommand(project)}`, '--sval_out=descriptors=true:.', '-I.', `-I${GOOGLE_PROTOS}`];
    await run([join(root, 'node_modules/.bin/protoc'), ...flags, name], { cwd });
  }
}
