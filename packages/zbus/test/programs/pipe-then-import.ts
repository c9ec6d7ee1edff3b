// Usage: pipe-then-import.ts FOLDER. Sends its standard output, and then imports one module by two paths.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { Connection, Fd } from '@x/zbus';

const [folder] = process.argv.slice(2);
mkdirSync(`${folder}/real`);
writeFileSync(`${folder}/real/module.mjs`, 'export default {}');
symlinkSync(`${folder}/real`, `${folder}/link`);
const direct = await import(`${folder}/real/module.mjs`);

const ends = await Connection.pair();
await ends[0].emitSignal({ path: '/', interface: 'a.b', member: 'S', signature: 'h', body: [Fd.borrow(1)] });
const linked = await import(`${folder}/link/module.mjs`);
console.log(JSON.stringify({ sameModule: direct.default === linked.default }));
await Promise.all(ends.map((end) => end.close()));
