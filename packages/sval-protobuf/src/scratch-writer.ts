import { WireWriter } from '@x/anybuf/wire';

/** One huge message must not hold its memory for the life of the process. */
const MAX_KEPT_BYTES = 4 * 1024 * 1024;

let idle: WireWriter | undefined;

/** An empty writer that nothing else is using: a getter may encode a message in the middle of another. */
export function takeWriter(): WireWriter {
  const writer = idle ?? new WireWriter({ capacity: 1024 });
  idle = undefined;
  return writer;
}

/** Returns what was written, and keeps the writer for the next message. */
export function finishWriter(writer: WireWriter): Uint8Array<ArrayBuffer> {
  const bytes = writer.toBytes();
  if (writer.capacity <= MAX_KEPT_BYTES) idle = writer.reset();
  return bytes;
}
