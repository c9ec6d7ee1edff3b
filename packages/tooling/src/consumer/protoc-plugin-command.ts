import { match } from 'node:assert/strict';
import { delimiter, join } from 'node:path';
import { build } from 'esbuild';
import { run } from '../run.js';
import { put } from '../scratch.js';
import { root } from '../workspace.js';
import { typeCheck } from './type-check.js';

const ORDER_PROTO = `syntax = "proto3";
import "google/protobuf/timestamp.proto";
import "item.proto";
message Order { uint64 id = 1; repeated Item items = 2; google.protobuf.Timestamp placed = 3; }
service Orders { rpc Get(Order) returns (Order); }`;

/** Runs protoc in a folder. It finds the plugin that `project` has installed on the PATH, as `npx` sets it. */
export async function runProtoc(project: string, folder: string, args: readonly string[]): Promise<void> {
  const PATH = [join(project, 'node_modules/.bin'), process.env.PATH].join(delimiter);
  await run([join(root, 'node_modules/.bin/protoc'), ...args], { cwd: folder, env: { PATH } });
}

/** Has protoc run the installed plugin, and then compiles and runs what it wrote. */
export async function expectProtocPluginWorks(project: string): Promise<void> {
  put(project, 'item.proto', 'syntax = "proto3"; message Item { string name = 1; }');
  put(project, 'order.proto', ORDER_PROTO);
  await runProtoc(project, project, ['--sval_out=.', 'order.proto']);
  const source = `import { Orders } from './order_sval.js';
    const bytes = Orders.get.requestSerialize({ id: 7, items: [{}], placed: { seconds: 1 } });
    const id: bigint = Orders.get.responseDeserialize(bytes).id;
    console.log(bytes.toString('hex'), id);`;
  const caller = put(project, 'orders.ts', source);
  await typeCheck(project, [caller]);
  const outfile = join(project, 'orders.mjs');
  await build({ entryPoints: [caller], outfile, bundle: true, format: 'esm', packages: 'external' });
  match(await run([process.execPath, outfile], { cwd: project }), /^080712001a020801 7n$/m);
}
