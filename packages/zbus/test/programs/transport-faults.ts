// Usage: transport-faults.ts FAULT FOLDER, under `ulimit -n 128`. Prints what the transport did, as JSON.
import { closeSync, existsSync, openSync, readdirSync, readlinkSync } from 'node:fs';
import { connect } from '../../src/transport/connect.js';
import { listen } from '../../src/transport/listen.js';
import { pair } from '../../src/transport/pair.js';
import { Recorder, send } from '../support/recorder.js';

const NOBODY = 65534;
const [fault, folder] = process.argv.slice(2);
const ends = async () => (await pair({ transport: 'native' })).map(({ transport }) => transport);
const codeOf = (error: unknown) => (error as { code: string }).code;

const faults = {
  async sigpipe() {
    // Node ignores SIGPIPE from the start. Removing the last listener restores the default, which is to die.
    const listener = () => {};
    process.on('SIGPIPE', listener).off('SIGPIPE', listener);
    const codes = [];
    for (const fds of [[], [0]]) {
      const [a, b] = await ends();
      await b.close();
      send(a, 'x', fds);
      codes.push(codeOf((await new Recorder(a).untilClosed()).closes[0].cause));
    }
    return codes;
  },

  async truncation() {
    const [a, b] = await ends();
    const fd = openSync('/dev/zero', 'r');
    send(a, 'x', Array(120).fill(fd));
    closeSync(fd);
    const { closes, length } = await new Recorder(b).untilClosed();
    await a.close();
    const open = readdirSync('/proc/self/fd')
      .map((number) => `/proc/self/fd/${number}`)
      .filter(existsSync);
    const leaked = open.filter((link) => readlinkSync(link) === '/dev/zero').length;
    return { code: codeOf(closes[0]), delivered: length, leaked };
  },

  async inFlight() {
    const [a, b] = await ends();
    // The limit does not apply to root.
    if (process.geteuid() === 0) process.setuid(NOBODY);
    for (let write = 0; write < 20; write++) send(a, 'x', Array(10).fill(0));
    const queued = a.queuedBytes > 0;
    let received = 0;
    await new Promise<void>((resolve, closed) => {
      const data = (_bytes, _length, fds: readonly number[]) => {
        for (const fd of fds) closeSync(fd);
        received += fds.length;
        if (received === 200) resolve();
      };
      b.start({ data, drained() {}, closed });
    });
    await Promise.all([a.close(), b.close()]);
    return { queued, received };
  },

  async acceptFailure() {
    const hoard: number[] = [];
    const result = { refused: '', accepted: false };
    const onRefused = (error: unknown) => {
      result.refused = codeOf(error);
      for (const fd of hoard.splice(0)) closeSync(fd);
    };
    const listener = await listen(`unix:dir=${folder}`, { onRefused }, ({ transport }) => {
      result.accepted = true;
      void transport.close();
    });
    const connecting = connect(listener.address);
    try {
      for (;;) hoard.push(openSync('/dev/null', 'r'));
    } catch {
      await new Recorder((await connecting).transport).untilClosed();
    }
    await listener.close();
    return result;
  },

  async throwingReceiver() {
    const [a, b] = await ends();
    const events: string[] = [];
    const data = (bytes: Uint8Array) => {
      events.push(String.fromCharCode(bytes[0]));
      throw new Error('a fault in the receiver');
    };
    b.start({ data, drained() {}, closed() {} });
    for (const text of '12') {
      send(a, text);
      await new Promise((resolve) => process.once('uncaughtException', resolve));
      events.push('uncaught');
    }
    await Promise.all([a.close(), b.close()]);
    return events;
  },
};

console.log(JSON.stringify(await faults[fault]()));
