// A host may replace or remove Node's globals, as Electron, a bundler's polyfills and jsdom do. These are Node's own.

/** One of Node's own modules. It is loaded at its first use, and no bundler sees it. */
export const builtin: typeof process.getBuiltinModule = (id: string) => process.getBuiltinModule(id) as never;

/** Node's `Buffer`. */
export const Buffer: typeof globalThis.Buffer = /* @__PURE__ */ builtin('node:buffer').Buffer;
export type Buffer = globalThis.Buffer;

/** Whether a test has put this in the place of a timer function: with jest, vitest or sinon, or with `node:test`. */
export function isFake(timer: unknown): boolean {
  if (typeof timer !== 'function') return false;
  return 'clock' in timer || '_isMockFunction' in timer || timer.name.startsWith('bound #');
}

/** Timers that a test cannot stop, for what keeps the I/O going. */
type IoTimers = Pick<typeof import('node:timers'), 'setTimeout' | 'clearTimeout'> & {
  setImmediate(callback: () => void): unknown;
};

/** Node's timers, taken early. If they were faked even earlier, the thread pool gives the turns of the event loop. */
function takeTimers(): IoTimers {
  const { setImmediate, setTimeout, clearTimeout } = builtin('node:timers');
  if (!isFake(setImmediate) && !isFake(setTimeout)) return { setImmediate, setTimeout, clearTimeout };
  const turn = (callback: () => void): void => builtin('node:fs').access('/', () => callback());
  function poll(callback: () => void, ms: number): object {
    const timer = { due: process.uptime() + ms / 1000, cleared: false, ref: () => timer, unref: () => timer };
    const check = (): unknown => timer.cleared || (process.uptime() < timer.due ? turn(check) : callback());
    turn(check);
    return timer;
  }
  const clear = (timer: object = {}): unknown => Object.assign(timer, { cleared: true });
  return { setImmediate: turn, setTimeout: poll as never, clearTimeout: clear as never };
}

export const ioTimers: IoTimers = /* @__PURE__ */ takeTimers();

/** Runs `callback` in a later phase of the event loop, even while a test fakes the timers. */
export function defer(callback: () => void): void {
  ioTimers.setImmediate(callback);
}

/** Bytes from the system's secure random source. */
export function randomBytes(count: number): Buffer {
  return builtin('node:crypto').randomBytes(count);
}

let openFilesLimit: number | undefined;

/** How many files this process may have open. Where that is not known, the usual 1,024. */
export function maxOpenFiles(): number {
  try {
    openFilesLimit ??= readOpenFilesLimit();
  } catch (error) {
    // With no descriptor to spare, the limit can be read only later.
    if ((error as { code?: string }).code === 'EMFILE') return 1024;
    openFilesLimit = 1024;
  }
  return openFilesLimit;
}

function readOpenFilesLimit(): number {
  const limits = builtin('node:fs').readFileSync('/proc/self/limits', 'latin1');
  return Number(/^Max open files +(\d+)/m.exec(limits)![1]);
}
