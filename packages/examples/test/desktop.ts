import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { startTestBus } from '@x/zbus/testing';
import { onTestFinished } from 'vitest';

/** Starts a private bus that stands for the session or the system bus of the programs that the test runs. */
export async function startDesktop(kind: 'session' | 'system') {
  const bus = await startTestBus();
  onTestFinished(() => bus.stop());
  const env = { ...process.env, LC_ALL: 'C.UTF-8', [`DBUS_${kind.toUpperCase()}_BUS_ADDRESS`]: bus.address };

  const run = async (program: string, ...args: string[]) =>
    (await promisify(execFile)(program, args, { env })).stdout.trim();

  const start = (program: string, ...args: string[]) => {
    const child = spawn(program, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
    const exited = once(child, 'exit').then(([status]) => status);
    onTestFinished(async () => {
      child.kill('SIGKILL');
      await exited;
    });
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
    const nextLine = async (): Promise<string | undefined> => (await lines.next()).value;
    return { nextLine, exited, interrupt: () => child.kill('SIGINT') };
  };

  const startExample = (name: string) =>
    start(process.execPath, '--import', 'tsx', fileURLToPath(new URL(`../src/${name}.ts`, import.meta.url)));

  /** Calls a method with gdbus, whose arguments and result are in GLib's text form. */
  const call = (service: string, path: string, method: string, ...args: string[]) =>
    run('gdbus', 'call', `--${kind}`, '--dest', service, '--object-path', path, '--method', method, ...args);

  /** Starts one of python3-dbusmock's templates, and waits until it has its name. */
  const startMock = async (template: string, service: string) => {
    const mock = start('/usr/bin/python3', '-m', 'dbusmock', `--${kind}`, '--template', template);
    await Promise.race([
      run('gdbus', 'wait', `--${kind}`, '--timeout=30', service),
      mock.exited.then(() => Promise.reject(new Error('dbusmock exited. Is python3-dbusmock installed?'))),
    ]);
    return (path: string, method: string, ...args: string[]) => call(service, path, method, ...args);
  };

  return { run, start, startExample, call, startMock };
}
