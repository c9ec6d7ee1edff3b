import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { DEFAULT_XML_LIMITS } from '@x/zbus-xml';
import { describe, expect, it } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { constantsOf, fixture, folderWith, xmlgen } from './running.js';

const KETTLE = fixture('kettle.xml');
const lamp = (content = '') => `<node><interface name="a.Lamp">${content}</interface></node>`;

describe('input', () => {
  it('may be standard input, in any encoding', async () => {
    const { status, out, err } = await xmlgen(['-'], [Buffer.from(`\uFEFF${lamp()}`, 'utf16le')]);
    expect([status, constantsOf(out), err]).toEqual([0, ['Lamp'], '']);
  });

  it('may be several files, and an interface in two gets the members of both', async () => {
    const on = '<method name="On"/>';
    const at = folderWith({ 'a.xml': lamp(on), 'b.xml': lamp(`${on}<method name="Off"/>`) });
    const { out, err } = await xmlgen([at('a.xml'), at('b.xml'), '-'], '<interface name="a.Fan"/>');
    expect([constantsOf(out), err]).toEqual([['Lamp', 'Fan'], '']);
    expect(out).toContain('  methods: {\n    on: {},\n    off: {},\n  },');
  });

  it('is refused when it never ends', async () => {
    function* endless() {
      for (;;) yield Buffer.alloc(65_536, ' ');
    }
    expect((await xmlgen(['-'], endless())).err).toBe(
      'zbus-xmlgen: <stdin>: the document is larger than 8388608 bytes (--max-bytes)\n',
    );
  });
});

describe('options', () => {
  it.each([
    [[], ['Kettle1', 'Lid']],
    [['com.example.Kettle1'], ['Kettle1']],
    [['*'], ['Kettle1', 'Lid']],
    [['com.*.Kettle1.*'], ['Lid']],
    [
      ['*Lid', 'org.freedesktop.DBus.Peer'],
      ['Peer', 'Lid'],
    ],
  ])('choose the interfaces %j', async (names, constants) => {
    const { out, err } = await xmlgen([KETTLE, ...names.flatMap((name) => ['-i', name])]);
    expect(constantsOf(out)).toEqual(constants);
    expect(err.includes('warning: ')).toBe(constants.includes('Kettle1'));
  });

  it('set the import and the defaults', async () => {
    const { out } = await xmlgen(
      ['-', '--import-from', 'typed-wire/zbus', '--default-service=a.b', '--default-path=/a'],
      lamp(),
    );
    expect(out).toContain("import { defineInterface } from 'typed-wire/zbus';");
    expect(out).toContain("  defaultService: 'a.b',\n  defaultPath: '/a',");
  });

  it('print the version', async () => {
    expect(await xmlgen(['--version'])).toEqual({ status: 0, out: `${manifest.version}\n`, err: '' });
  });

  it.each(Object.entries(DEFAULT_XML_LIMITS))('set %s, whose default the help gives', async (limit, value) => {
    const option = `--${limit.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
    expect((await xmlgen(['--help'])).out).toMatch(new RegExp(`${option} N .*\\(${value}\\b`));
    expect((await xmlgen([KETTLE, option, '1'])).err).toContain(`(${option})`);
  });
});

describe('a failure', () => {
  it.each([
    [['missing.xml'], 1, 'cannot read missing.xml: no such file or directory'],
    [[fixture('')], 1, 'illegal operation on a directory'],
    [[KETTLE, '-'], 1, '<stdin>:2: the document ends inside <node> of line 1'],
    [[KETTLE, '--strict'], 1, 'kettle.xml:50: left out the method Usage'],
    [[KETTLE, '-i', 'a.b'], 1, 'no interface matches a.b. There is com.example.Kettle1, com.example.Kettle1.Lid.'],
    [[], 2, 'give a FILE'],
    [['--bogus'], 2, "Unknown option '--bogus'"],
    [['--session', 'a.b'], 2, '--session takes SERVICE PATH'],
    [['--session', '--system', 'a.b', '/'], 2, 'cannot be used together'],
    [['--session', '/a', 'a.b'], 2, '"/a" is not the name of a service'],
    [[KETTLE, '--default-path', 'a\nb'], 2, '"a b" is not an object path'],
    [[KETTLE, '--max-bytes', '1MB'], 2, '--max-bytes takes a whole number'],
    [[KETTLE, '--max-depth', '9999'], 2, '--max-depth must be a number from 0 to 512'],
  ])('of %j is one line, and leaves the output file as it was', async (args, status, cause) => {
    const at = folderWith({ 'out.ts': 'before' });
    const result = await xmlgen([...args, '--out', at('out.ts')], '<node>\n');
    expect(result).toEqual({ status, out: '', err: expect.stringMatching(/^zbus-xmlgen: .+\n$/) });
    expect(result.err).toContain(cause);
    expect([readdirSync(at()), readFileSync(at('out.ts'), 'utf8')]).toEqual([['out.ts'], 'before']);
  });

  it('to find any interface gives the warning that explains it', async () => {
    const { status, err } = await xmlgen(['-'], '<interface name="nodots"/>');
    expect(status).toBe(1);
    expect(err).toMatch(/found no interface \(.*left out the interface nodots/);
  });
});

describe('--out', () => {
  it('makes the folders that it needs', async () => {
    const out = folderWith()('src/generated/lamp.ts');
    expect(await xmlgen(['-', '-o', out], lamp())).toEqual({ status: 0, out: '', err: '' });
    expect(constantsOf(readFileSync(out, 'utf8'))).toEqual(['Lamp']);
  });

  it('writes through a link, and keeps the mode', async () => {
    const at = folderWith({ 'real.ts': 'before' });
    chmodSync(at('real.ts'), 0o640);
    symlinkSync('real.ts', at('link.ts'));
    await xmlgen(['-', '-o', at('link.ts')], lamp());
    expect(constantsOf(readFileSync(at('real.ts'), 'utf8'))).toEqual(['Lamp']);
    expect([lstatSync(at('link.ts')).isSymbolicLink(), statSync(at('real.ts')).mode & 0o777]).toEqual([true, 0o640]);
    expect(readdirSync(at())).toEqual(['link.ts', 'real.ts']);
  });

  it('overwrites neither an input nor a folder', async () => {
    const at = folderWith({ 'a.xml': lamp() });
    expect((await xmlgen([at('a.xml'), '-o', at('a.xml')])).err).toContain('--out would overwrite');
    expect((await xmlgen([at('a.xml'), '-o', at()])).err).toContain('cannot write');
    expect(readFileSync(at('a.xml'), 'utf8')).toBe(lamp());
  });
});

describe('the program', () => {
  function start(input: string) {
    const cli = fileURLToPath(new URL('../src/cli.ts', import.meta.url));
    const child = spawn(process.execPath, ['--import', 'tsx', cli, '-'], { cwd: new URL('../../..', import.meta.url) });
    child.stdin.end(input);
    return {
      stdout: child.stdout,
      ended: Promise.all([once(child, 'exit').then(([status]) => status), text(child.stderr)]),
    };
  }

  it('exits with the status of the command', async () => {
    expect(await start('').ended).toEqual([1, 'zbus-xmlgen: <stdin>:1: the document is empty\n']);
  });

  it('ends quietly when its reader does', async () => {
    const { stdout, ended } = start(lamp());
    stdout.destroy();
    expect(await ended).toEqual([0, '']);
  });
});
