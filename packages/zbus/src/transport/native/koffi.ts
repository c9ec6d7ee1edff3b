/** A watch on a descriptor by Node's event loop. */
export interface PollHandle {
  start(events: PollEvents, callback: PollCallback): void;
  stop(): void;
  close(): void;
  ref(): void;
  unref(): void;
}

/** What to watch for. */
export interface PollEvents {
  readonly readable?: boolean;
  readonly writable?: boolean;
}

/** A negative `status` means that the socket has an error pending, and that the watch has stopped. */
export type PollCallback = (status: number) => void;

/** The part of koffi that is used. Its own declarations have the poll callback wrong, and it may not be installed. */
export interface Koffi {
  load(path: null): { func<F>(name: string, result: string, parameters: string[]): F };
  errno(): number;
  address(bytes: Uint8Array): bigint;
  decode(pointer: bigint, type: 'uint8_t', count: number): Uint8Array;
  readonly node: { poll(fd: number, events: PollEvents, callback: PollCallback): PollHandle };
}

/** The command that errors advise. Only this version is known to have the poll API as it is used here. */
export const INSTALL_KOFFI = 'npm install koffi@3.3.4';

/** Loads koffi, or throws. Bundlers do not follow this, so a bundle finds it in a `node_modules` beside itself. */
export function loadKoffi(): Koffi {
  return process.getBuiltinModule('node:module').createRequire(ownFile())('koffi');
}

function ownFile(): string {
  try {
    // A CommonJS build has an empty `import.meta`. Inside `try`, bundlers do not warn of that.
    return import.meta.url ?? __filename;
  } catch {
    return process.argv[1] ?? process.execPath;
  }
}
