import { match } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { run } from '../run.js';
import { put } from '../scratch.js';
import { onPrivateBus } from './private-bus.js';
import { typeCheck } from './type-check.js';

/** Has the installed command describe a live bus, and then compiles what it wrote and makes a call through it. */
export function expectXmlgenWorks(project: string, zbus: string): Promise<void> {
  return onPrivateBus(async (env) => {
    const command = join(project, 'node_modules/.bin/zbus-xmlgen');
    const options = { cwd: project, env };
    match(await run([command, '--version'], options), /\d+\.\d+\.\d+/);
    const daemon = ['--session', 'org.freedesktop.DBus', '/org/freedesktop/DBus', '-i', 'org.freedesktop.DBus'];
    await run([command, ...daemon, '--import-from', zbus, '--out', 'generated.ts'], options);
    const source = `${readFileSync(join(project, 'generated.ts'), 'utf8')}
      import { Connection } from '${zbus}';
      const connection = await Connection.session();
      const id: string = await connection.proxy(DBus).getId();
      console.log(id);
      await connection.close();`;
    await typeCheck(project, [put(project, 'caller.mts', source)]);
    const caller = put(project, 'caller.mjs', (await transform(source, { loader: 'ts' })).code);
    match(await run([process.execPath, caller], options), /^[0-9a-f]{32}$/m);
  });
}
