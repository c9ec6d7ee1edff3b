import { CIRCULAR, markOf, TOO_DEEP } from './snapshot/mark.js';

/** How a bag reads what it holds. A primitive is a primitive, whichever way it was captured. */
export type CaptureKind = 'primitive' | 'display' | 'debug' | 'error' | 'sval' | 'json';

/** A value and the way to read it. */
export interface Capture {
  readonly kind: CaptureKind;
  readonly value: unknown;
}

/** Whether a value is an `Error` of any realm. */
export function isError(value: unknown): value is Error {
  try {
    return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';
  } catch {
    return false;
  }
}

/** Decides how to read a value, given how the producer asked for it to be read. */
export function captureOf(asked: CaptureKind | undefined, value: unknown): Capture {
  if (value === null || (typeof value !== 'object' && typeof value !== 'function')) return { kind: 'primitive', value };
  if (asked !== undefined && asked !== 'error') return { kind: asked, value };
  return { kind: isError(value) ? 'error' : 'sval', value };
}

// A `toString` or a getter may itself format a bag, even one of the object that it belongs to.
const MAX_NESTED_READS = 16;
const reading: Capture[] = [];

/** Runs `read`, which calls the application's code. If that throws or comes back to this capture, `marked` answers. */
export function guarded<T>(capture: Capture, read: () => T, marked: (mark: string) => T): T {
  const { kind, value } = capture;
  const { length } = reading;
  if (length > 0 && reading.some((outer) => outer.value === value && outer.kind === kind)) return marked(CIRCULAR);
  if (length >= MAX_NESTED_READS) return marked(TOO_DEEP);
  reading.push(capture);
  try {
    return read();
  } catch (error) {
    return marked(markOf(error, value));
  } finally {
    while (reading.length > length) reading.pop();
  }
}
