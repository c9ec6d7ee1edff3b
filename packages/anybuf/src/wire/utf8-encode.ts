import { ProtobufError } from '../protobuf-error.js';

/** From this many UTF-16 units on, a call into the runtime is cheaper than a loop. */
const NATIVE_LENGTH = 40;

type NodeWrite = (this: Uint8Array, text: string, offset: number, length: number) => number;

// Node's own method needs no view of the target, which `encodeInto` does.
const nodeWrite = (globalThis as { Buffer?: { prototype: { utf8Write?: NodeWrite } } }).Buffer?.prototype.utf8Write;
const LONE_SURROGATE = /\p{Surrogate}/u;
let encoder: InstanceType<typeof TextEncoder> | undefined;

function loneSurrogate(index: number): ProtobufError {
  const reason = `the string has a lone surrogate at index ${index}, which UTF-8 cannot hold. Mend it with toWellFormed()`;
  return new ProtobufError('INVALID_VALUE', reason);
}

function encodeNatively(text: string, target: Uint8Array, at: number): number {
  const room = Math.min(target.length - at, text.length * 3);
  encoder ??= new TextEncoder();
  const written = nodeWrite
    ? nodeWrite.call(target, text, at, room)
    : encoder.encodeInto(text, target.subarray(at)).written;
  // The runtime would put U+FFFD in place of a lone surrogate. One byte a unit means ASCII, which has none.
  if (written !== text.length && !(text as { isWellFormed?(): boolean }).isWellFormed?.()) {
    const index = text.search(LONE_SURROGATE);
    if (index >= 0) throw loneSurrogate(index);
  }
  return at + written;
}

/** Writes `text` at `start` and returns where it ends. The target must have room for three bytes a UTF-16 unit. */
export function encodeUtf8(text: string, target: Uint8Array, start: number): number {
  if (text.length >= NATIVE_LENGTH) return encodeNatively(text, target, start);
  let at = start;
  for (let index = 0; index < text.length; index++) {
    const point = text.codePointAt(index)!;
    if (point < 0x80) {
      target[at++] = point;
      continue;
    }
    if (point < 0x800) {
      target[at++] = 0xc0 | (point >> 6);
    } else {
      if (point < 0x1_0000) {
        if ((point & 0xf800) === 0xd800) throw loneSurrogate(index);
        target[at++] = 0xe0 | (point >> 12);
      } else {
        index++;
        target[at++] = 0xf0 | (point >> 18);
        target[at++] = 0x80 | ((point >> 12) & 0x3f);
      }
      target[at++] = 0x80 | ((point >> 6) & 0x3f);
    }
    target[at++] = 0x80 | (point & 0x3f);
  }
  return at;
}

/** Writes a short string's length and one byte a unit, and returns whether that was right: whether it is all ASCII. */
export function encodeAscii(text: string, target: DataView, at: number): boolean {
  target.setUint8(at, text.length);
  const start = at + 1;
  let seen = 0;
  let index = 0;
  for (; index + 4 <= text.length; index += 4) {
    const a = text.charCodeAt(index);
    const b = text.charCodeAt(index + 1);
    const c = text.charCodeAt(index + 2);
    const d = text.charCodeAt(index + 3);
    seen |= a | b | c | d;
    target.setInt32(start + index, a | (b << 8) | (c << 16) | (d << 24), true);
  }
  for (; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    seen |= unit;
    target.setUint8(start + index, unit);
  }
  return seen < 0x80;
}
