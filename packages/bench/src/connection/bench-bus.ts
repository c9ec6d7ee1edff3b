import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { Child } from '../harness/child.js';
import { nodeCommand } from '../harness/stage.js';
import type { Defer, Settings } from '../harness/suite.js';

/** The program that plays a peer for each JavaScript library. */
export const NODE_PEER: string = join(import.meta.dirname, 'node-peer.ts');

/** The name that the counterpart serves under. */
export const COUNTERPART = 'org.example.Counterpart';

/** The name that the measured library serves under. */
export const PEER = 'org.example.Peer';

/** A private dbus-daemon, on which libraries are started as peers. */
export interface BenchBus {
  readonly address: string;
  /** Starts a library in its own process, for the whole suite by default. Gives nothing where sd-bus cannot be built. */
  startPeer(library: string, until?: Defer): Child | undefined;
  /** Starts the other end of what is measured, which is the same for every library, and has it serve. */
  startCounterpart(): Promise<Child>;
}

function buildSdBusPeer({ stage }: Settings): string | undefined {
  const program = join(stage, 'sd-bus-peer');
  const source = join(import.meta.dirname, 'sd-bus-peer.c');
  if (spawnSync('cc', ['-O2', '-o', program, source, '-lsystemd']).status === 0) return program;
  console.error('The sd-bus peer cannot be built. On Debian or Ubuntu: sudo apt-get install gcc libsystemd-dev');
  return undefined;
}

let built: { readonly program: string | undefined } | undefined;

/** Starts the daemon, which is stopped when the suite ends. */
export async function startBenchBus(settings: Settings, defer: Defer): Promise<BenchBus> {
  // Loaded here, so that the codec suites run whatever state the D-Bus packages are in.
  const { startTestBus } = await import('@x/zbus/testing');
  const bus = await startTestBus();
  defer(() => bus.stop());
  built ??= { program: buildSdBusPeer(settings) };
  const sdBusPeer = built.program;

  function startPeer(library: string, until: Defer = defer): Child | undefined {
    const command =
      library === 'sd-bus' ? sdBusPeer && [sdBusPeer] : [...nodeCommand(library, NODE_PEER, settings), library];
    return command ? new Child(library, [...command, bus.address], until) : undefined;
  }

  async function startCounterpart(): Promise<Child> {
    const counterpart = startPeer('sd-bus') ?? startPeer('dbus-native')!;
    await counterpart.ask('serve', COUNTERPART);
    return counterpart;
  }

  return { address: bus.address, startPeer, startCounterpart };
}
