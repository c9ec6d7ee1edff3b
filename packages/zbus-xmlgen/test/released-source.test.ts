import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { Connection } from '@x/zbus';
import { startTestBus } from '@x/zbus/testing';
import { expect, it, onTestFinished } from 'vitest';
import { compilerFor, complaints } from '../scripts/compile.js';
import { Kettle1 } from './fixtures/kettle.js';
import { fixture, folderWith, xmlgen } from './running.js';

// Users keep generated files, so fixtures/kettle.ts must compile and work as it is, whatever changes in @x/zbus. So must
// fixtures/named-kettle.ts. When the generator comes to write something else, keep both, and add another.

it('is what the generator writes', async () => {
  const { out } = await xmlgen([fixture('kettle.xml')]);
  expect(out).toBe(readFileSync(fixture('named-kettle.ts'), 'utf8'));
});

it.each(['kettle', 'named-kettle'])('%s compiles, types its callers, and shows them the documentation', (module) => {
  const caller = `import { Connection } from '@x/zbus';
    import { Kettle1 } from '${fixture(`${module}.js`)}';
    const kettle = (await Connection.session()).proxy(Kettle1);
    export const seconds: number = await kettle.boil({ targetCelsius: 80, options: {} });
    export const manual: { url: string; size: bigint } = await kettle.getManualUrl();
    await kettle.thenMethod();
    await kettle.$properties.keepWarm.set('yes');`;
  const file = folderWith({ 'caller.mts': caller })('caller.mts');
  const compiler = compilerFor([file]);
  const hover = (name: string) => compiler.getQuickInfoAtPosition(file, caller.indexOf(name))!;
  expect(complaints(compiler, fixture(`${module}.ts`))).toEqual([]);
  expect(complaints(compiler, file)).toEqual([
    expect.stringMatching(/^line 7: .*'string' is not assignable .*'boolean'/),
  ]);
  expect(hover('boil').documentation![0]!.text).toMatch(/^Heats to /);
  expect(hover('targetCelsius').documentation![0]!.text).toBe('Where to stop.');
  expect(hover('thenMethod').tags).toMatchObject([{ name: 'deprecated' }]);
});

it('shows a proxy by a short name, and a method by its arguments and result', () => {
  const caller = `import { Connection } from '@x/zbus';
    import { Kettle1 } from '${fixture('named-kettle.js')}';
    export const device = (await Connection.session()).proxy(Kettle1);
    await device.getManualUrl();`;
  const file = folderWith({ 'caller.mts': caller })('caller.mts');
  const compiler = compilerFor([file]);
  const hover = (name: string) => compiler.getQuickInfoAtPosition(file, caller.lastIndexOf(name))!;
  const shown = (name: string) =>
    hover(name)
      .displayParts!.map(({ text }) => text)
      .join('');
  expect(shown('device =')).toBe('const device: InterfaceProxy<Kettle1Definition, "async">');
  expect(shown('getManualUrl')).toBe(
    '(property) getManualUrl: (options?: ReplyOptions | undefined) => Promise<{\n    url: string;\n    size: bigint;\n}>',
  );
  expect(hover('Kettle1').documentation![0]!.text).toMatch(/^A kettle for the café/);
  expect(compiler.getProgram()!.getDeclarationDiagnostics(compiler.getProgram()!.getSourceFile(file))).toEqual([]);
});

it('serves the names and types of the XML to gdbus', async () => {
  const bus = await startTestBus();
  onTestFinished(() => bus.stop());
  const service = await Connection.connect(bus.address);
  onTestFinished(() => service.close());
  service.objectServer.at('/k', Kettle1, {
    boil: ({ targetCelsius }) => targetCelsius * 2,
    getManualUrl: () => ({ url: 'file:///manual', size: 5 }),
    beep() {},
    thenMethod() {},
    level: () => 0.25,
    levelProperty: 0.5,
    keepWarm: true,
    serial: 'K1',
  });
  const call = async (method: string, ...args: string[]) => {
    const target = ['--address', bus.address, '--dest', service.uniqueName!, '--object-path', '/k'];
    return (await promisify(execFile)('gdbus', ['call', ...target, '--method', method, ...args])).stdout.trim();
  };
  expect(await call('com.example.Kettle1.Boil', '80', '{}')).toBe('(uint32 160,)');
  expect(await call('com.example.Kettle1.GetManualURL')).toBe("('file:///manual', uint64 5)");
  expect(await call('com.example.Kettle1.Then')).toBe('()');
  expect(await call('com.example.Kettle1.Level')).toBe('(0.25,)');
  expect(await call('org.freedesktop.DBus.Properties.GetAll', 'com.example.Kettle1')).toBe(
    "({'Level': <0.5>, 'keep-warm': <true>, 'Serial': <'K1'>},)",
  );
});
