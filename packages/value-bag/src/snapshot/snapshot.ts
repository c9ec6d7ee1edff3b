import { ValueBuffer } from '@x/sval';
import { toDebug } from '@x/sval/fmt';
import { type Capture, guarded } from '../capture.js';
import type { SnapshotLimits } from './limits.js';
import { record } from './recorder.js';

interface NodeProcess {
  getBuiltinModule?(name: 'node:util'): { inspect(value: unknown, options: object): string };
}

/** `util.inspect` on one line where the runtime has it, and sval's debug text elsewhere. */
function inspect(value: unknown): string {
  const util = (globalThis as { process?: NodeProcess }).process?.getBuiltinModule?.('node:util');
  return util?.inspect(value, { breakLength: Infinity, compact: true }) ?? toDebug(record(value, false));
}

function readable({ kind, value }: Capture): unknown {
  if (kind === 'display') return String(value);
  return kind === 'debug' ? inspect(value) : value;
}

/** Reads a captured value as it is now. It does not throw. */
export function takeSnapshot(capture: Capture, limits?: SnapshotLimits): ValueBuffer {
  return guarded(
    capture,
    () => record(readable(capture), capture.kind === 'json', limits),
    (mark) => ValueBuffer.from(mark),
  );
}
