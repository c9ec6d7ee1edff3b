#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { runPlugin } from './plugin.js';

const USAGE = `protoc-gen-sval is a plugin that protoc or buf runs:

  npx protoc --sval_out=DIR -I PROTO_DIR FILE.proto...

Options go in --sval_opt, with commas between them:
  import_extension=js|ts|none   how generated files import each other (js)
  import_prefix=PREFIX          what stands before sval and sval-protobuf in imports
  include_imports=true|false    also write the files that the named ones need (true)
  int64=bigint|string|number    what a 64-bit integer is (bigint)
  keep_case=true|false          keep field names as written, and not in camelCase (false)
  descriptors=true|false        export each file's descriptor, for gRPC reflection (false)`;

// The command lies one folder deep in its own package, and two in the one that an install from git gives.
const manifest = ['../package.json', '../../package.json']
  .map((path) => new URL(path, import.meta.url))
  .find(existsSync);
const { name, version } = JSON.parse(readFileSync(manifest!, 'utf8'));
const [flag] = process.argv.slice(2);

if (flag === '--version') console.log(version);
else if (flag === '--help' || flag === '-h') console.log(USAGE);
else if (flag !== undefined || process.stdin.isTTY) {
  console.error(USAGE);
  process.exitCode = 2;
} else {
  // An install from git is one package, of which the others are subpaths.
  const importPrefix = name.endsWith('/protoc-gen-sval') ? undefined : `${name}/`;
  process.stdout.write(runPlugin(await buffer(process.stdin), { importPrefix }));
}
