import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { inspect, promisify } from 'node:util';
import { t } from '@x/sval';
import { pino } from 'pino';
import { expect, test } from 'vitest';
import { createLogger, format, transports } from 'winston';

test('pino, winston and OpenTelemetry get the fields of a bag, and no secret', async () => {
  const example = fileURLToPath(new URL('../src/logger-fields.ts', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', example]);
  const lines = stdout.trimEnd().split('\n');
  const user = { id: '18446744073709551615', roles: ['admin'], password: '[Redacted]' };
  expect(lines.map((line) => JSON.parse(line))).toEqual([
    { level: 30, msg: 'pino', ...user },
    { level: 30, msg: 'pino, one field', user },
    { level: 30, msg: 'pino, no bag', user },
    { level: 'info', message: 'winston', ...user },
    { level: 'info', message: 'winston, one field', user },
    { level: 'info', message: 'winston, no bag', user },
    { body: 'OpenTelemetry', attributes: { user } },
    { name: 'span', attributes: { user: JSON.stringify(user) } },
  ]);
});

test('a logger that copies the properties of a value gets no secret', () => {
  const user = t.record({ password: t.text.sensitive() }).of({ password: 'hunter2' });
  const lines: string[] = [];
  const log = pino({ redact: ['*.token'] }, { write: (line) => lines.push(line) });
  log.info(user, 'm');
  log.info({ user }, '%o %j', user, user);
  log.child(user).info('m');
  const keep = format((info) => lines.push(inspect(info, { depth: null })) < 0);
  createLogger({ format: keep(), transports: [new transports.Console({ silent: true })] }).info('m', user);
  expect(lines).toHaveLength(4);
  expect(lines.join()).not.toContain('hunter2');
});
