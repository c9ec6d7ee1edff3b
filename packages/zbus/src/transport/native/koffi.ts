import { reasonOf } from '../../errors/invalid-argument.js';
import { builtin } from '../../host.js';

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
  readonly version: string;
  load(path: null): { func<F>(name: string, result: string, parameters: string[]): F };
  errno(): number;
  address(bytes: Uint8Array): bigint;
  decode(pointer: bigint, type: 'uint8_t', count: number): Uint8Array;
  readonly node: { poll(fd: number, events: PollEvents, callback: PollCallback): PollHandle };
}

/** Only this version is known to have the poll API as it is used here. */
const VERSION = '3.3.4';

/** Says why {@link loadKoffi} threw, with the remedy if there is one. */
export function koffiFault(error: unknown): string {
  const [reason] = reasonOf(error).split('\n');
  if (/Cannot find (module|package) .koffi.|Cannot find the native Koffi/.test(reason!))
    return `is not installed. Install it: npm install koffi@${VERSION}`;
  const needs = process.arch === 'arm' ? '. Its build for 32-bit ARM needs ARMv7 and glibc 2.34' : '';
  return `cannot run on this machine: ${reason}${needs}`;
}

/** Loads koffi, or throws. Bundlers do not follow this, so a bundle finds it in a `node_modules` beside itself. */
export function loadKoffi(): Koffi {
  // An older processor would load the addon, and then end the process at the first instruction that it lacks.
  const machine = process.arch === 'arm' ? builtin('node:os').machine() : '';
  if (/^armv[4-6]/.test(machine)) throw new Error(`the processor is ${machine}`);
  let failure: unknown;
  for (const file of ownFiles()) {
    try {
      return loadAddon(file) ?? builtin('node:module').createRequire(file)('koffi');
    } catch (error) {
      failure ??= error;
    }
  }
  throw failure;
}

/** Where this code may lie. webpack replaces `import.meta.url` with a path on the build machine, so each must exist. */
function ownFiles(): string[] {
  const { existsSync, realpathSync } = builtin('node:fs');
  const files = typeof __filename === 'string' && __filename.startsWith('/') ? [__filename] : [];
  try {
    // A CommonJS build has an empty `import.meta`, and this throws. Inside `try`, bundlers do not warn of that.
    files.push(builtin('node:url').fileURLToPath(import.meta.url));
  } catch {}
  const found = files.filter(existsSync);
  if (found.length > 0) return found;
  const [, main] = process.argv;
  return [main && existsSync(main) ? realpathSync(main) : process.execPath];
}

/** The names that musl's loader has. Where one exists, only koffi's own loader can tell which binary is right. */
const MUSL_LOADERS: Readonly<Record<string, string>> = { x64: 'ld-musl-x86_64.so.1', arm64: 'ld-musl-aarch64.so.1' };

/**
 * koffi's prebuilt addon, if it lies where npm and pnpm put it. It has all that is used here, and loads in a fraction of
 * the time that `require` and koffi's JavaScript take to find it. The instance is ours alone, so a program that uses
 * koffi itself can still configure or reset its own.
 */
function loadAddon(file: string): Koffi | undefined {
  const { existsSync, realpathSync } = builtin('node:fs');
  const { arch } = process;
  if (!MUSL_LOADERS[arch] || existsSync(`/lib/${MUSL_LOADERS[arch]}`)) return undefined;
  try {
    let folder = file;
    do folder = folder.slice(0, folder.lastIndexOf('/'));
    while (folder && !existsSync(`${folder}/node_modules/koffi`));
    const path = realpathSync.native(
      `${folder}/node_modules/koffi/../@koromix/koffi-linux-${arch}/linux_${arch}/koffi.node`,
    );
    const addon = { exports: {} as Koffi };
    process.dlopen(addon, path);
    return addon.exports.version === VERSION ? addon.exports : undefined;
  } catch {
    return undefined;
  }
}
