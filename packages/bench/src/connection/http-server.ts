import { connect } from 'node:net';
import { type Benchmark, type Trial, tasksOf } from '../harness/suite.js';
import { COUNTERPART, NODE_PEER, startBenchBus } from './bench-bus.js';
import { NAME, WITH_BATCH_READS } from './driver.js';
import { flood } from './workload.js';

const SIGNALS = 30_000;
const HTTP_CLIENTS = 8;
const REQUEST = 'GET / HTTP/1.1\r\nHost: localhost\r\n\r\n';

const row = {
  work: 'HTTP requests served on the same loop during a signal flood',
  task: 'http',
  ratio: 'speed',
  unit: 'rate',
} as const;

/** Keeps some requests in flight on a loopback port until `work` is done. Gives the nanoseconds for each answer. */
async function timeRequestsDuring(port: number, work: () => Promise<unknown>): Promise<number> {
  let answers = 0;
  const start = performance.now();
  const sockets = Array.from({ length: HTTP_CLIENTS }, () => connect(port, '127.0.0.1').setEncoding('latin1'));
  // Plain sockets leave more of the machine to the server than an HTTP client would.
  const clients = sockets.map(async (socket) => {
    socket.write(REQUEST);
    for await (const text of socket) {
      if (!text.endsWith(NAME)) throw new Error(`an HTTP request was answered with "${text}"`);
      answers++;
      socket.write(REQUEST);
    }
    throw new Error('the HTTP server closed a connection');
  });
  try {
    await Promise.race([work(), ...clients]);
    return ((performance.now() - start) * 1e6) / answers;
  } finally {
    for (const socket of sockets) socket.destroy();
  }
}

/** What is left for the rest of a program while its D-Bus library is busy. */
export const httpServerBenchmark: Benchmark = {
  name: 'host',
  rows: [
    { ...row, beside: 'dbus-native' },
    { ...row, beside: WITH_BATCH_READS, optional: true },
  ],
  programs: [NODE_PEER],
  async start(rows, settings, defer) {
    const trials: Trial[] = [];
    for (const contender of tasksOf(rows).keys()) {
      const bus = await startBenchBus(settings, defer);
      const counterpart = await bus.startCounterpart();
      const peer = bus.startPeer(contender)!;
      await peer.ask('listen', COUNTERPART);
      const port = await peer.ask<number>('serveHttp');
      const sample = () => timeRequestsDuring(port, () => flood(peer, counterpart, SIGNALS));
      for (let turn = 0; turn < 4; turn++) await sample();
      trials.push({ contender, task: row.task, sample, peakMemory: () => peer.peakMemory() });
    }
    return trials;
  },
};
