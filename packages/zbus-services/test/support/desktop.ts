import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { Connection, type ConnectionOptions, DBus, Stats } from '@x/zbus';
import { startTestBus, type TestBusOptions } from '@x/zbus/testing';
import { expect, onTestFinished } from 'vitest';

export const PYTHON = '/usr/bin/python3';

export type Desktop = Awaited<ReturnType<typeof startDesktop>>;

/** Starts a private bus, which is both the session and the system bus of the programs that a test runs, and a home. */
export async function startDesktop(busOptions?: TestBusOptions) {
  const bus = await startTestBus(busOptions);
  const home = await mkdtemp(join(tmpdir(), 'desktop-'));
  onTestFinished(async () => {
    await bus.stop();
    await rm(home, { recursive: true, force: true });
  });
  const env: NodeJS.ProcessEnv = {
    PATH: process.env.PATH,
    LC_ALL: 'C.UTF-8',
    HOME: home,
    TMPDIR: home,
    XDG_RUNTIME_DIR: home,
    DBUS_SESSION_BUS_ADDRESS: bus.address,
    DBUS_SYSTEM_BUS_ADDRESS: bus.address,
  };

  /** Connects. What the connection reports must be taken out of `errors` by the end of the test. */
  const errors: Error[] = [];
  const connect = async (options?: ConnectionOptions) => {
    const connection = await Connection.connect(bus.address, { onError: (error) => errors.push(error), ...options });
    onTestFinished(async () => {
      await connection.close();
      expect(errors).toEqual([]);
    });
    return connection;
  };

  const run = async (program: string, ...args: string[]) =>
    (await promisify(execFile)(program, args, { env })).stdout.trim();

  const start = (program: string, ...args: string[]) => {
    const child = spawn(program, args, { env });
    let log = '';
    child.stderr.on('data', (text) => (log += text));
    const exited = once(child, 'exit').then(([status]) => status);
    const kill = async () => {
      child.kill('SIGKILL');
      await exited;
    };
    onTestFinished(kill);
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
    const failure = async () => {
      await exited;
      throw new Error(`${program} exited:\n${log}`);
    };
    const nextLine = async (): Promise<string> => (await lines.next()).value ?? failure();

    /** Waits until the program has a name. */
    const owns = async (name: string) => {
      await using connection = await Connection.connect(bus.address);
      const owners = await connection.proxy(DBus, { destination: name }).$ownerChanges({ initial: true });
      const owned = async () => {
        for await (const owner of owners) if (owner !== undefined) return;
      };
      await Promise.race([owned(), failure()]);
    };
    return { stdin: child.stdin, nextLine, exited, owns, kill, interrupt: () => child.kill('SIGINT') };
  };

  /** Calls a method with gdbus, whose arguments and result are in GLib's text form. */
  const call = (service: string, path: string, method: string, ...args: string[]) =>
    run('gdbus', 'call', '--session', '--dest', service, '--object-path', path, '--method', method, '--', ...args);

  /** Starts one of python3-dbusmock's templates, and gives a function that calls it. */
  const startMock = async (template: string, service: string, ...args: string[]) => {
    const mock = start(PYTHON, '-m', 'dbusmock', '--session', '--template', template, ...args);
    await mock.owns(service);
    return Object.assign(
      (path: string, method: string, ...args: string[]) => call(service, path, method, ...args),
      mock,
    );
  };

  /** Starts an X server with no screen, for the programs that are started afterwards. */
  const startDisplay = async () => {
    const server = start('Xvfb', '-displayfd', '1', '-nolisten', 'tcp', '-nolisten', 'unix', '-noreset');
    env.DISPLAY = `:${await server.nextLine()}`;
  };

  return { bus, home, env, errors, connect, run, start, call, startMock, startDisplay };
}

/** Checks that a connection holds no subscription, by its own count and by the bus's. */
export async function expectNoSubscriptions(connection: Connection) {
  const { MatchRules } = await connection.proxy(Stats).getConnectionStats({ name: connection.uniqueName! });
  expect(MatchRules?.value).toBe(0);
  expect(connection.stats).toMatchObject({ subscriptions: 0, matchRules: 0 });
}

/** Gives a function that waits for the next call of a method, whoever makes it, and then for its reply. */
export async function watchCalls(desktop: Desktop, member: string) {
  const messages = await (await desktop.connect()).becomeMonitor();
  return async () => {
    let call: { sender: string | undefined; serial: number } | undefined;
    for (;;) {
      const message = (await messages.next()).value!;
      if (call === undefined && message.type === 'method_call' && message.member === member) call = message;
      else if (call && message.replySerial === call.serial && message.destination === call.sender) return message;
    }
  };
}
