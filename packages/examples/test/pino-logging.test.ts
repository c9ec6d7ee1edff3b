import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

test('pino writes bags as JSON lines, whatever they hold', async () => {
  const example = fileURLToPath(new URL('../src/pino-logging.ts', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', example]);
  const stack = expect.stringContaining('pino-logging.ts');
  expect(
    stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual([
    {
      level: 30,
      work: { id: '18446744073709551615', description: 'do the work' },
      msg: 'started Work { id: 18446744073709551615, description: "do the work" }',
    },
    {
      level: 50,
      error: {
        name: 'Error',
        message: 'the work failed',
        stack,
        cause: { name: 'RangeError', message: 'the disk is full', stack },
      },
      msg: 'failed',
    },
    { level: 30, summaries: 0, msg: 'before the summary is read' },
    { level: 30, summary: { computed: 1, sizes: { inbox: 3 } }, msg: 'summary' },
    {
      level: 40,
      session: { user: 'ada', connection: '[Revoked proxy]', token: '[Threw Error: signed out]', self: '[Circular]' },
      msg: 'still running',
    },
    { level: 30, login: { user: 'ada', password: '[Redacted]' }, msg: 'signed in' },
  ]);
});
