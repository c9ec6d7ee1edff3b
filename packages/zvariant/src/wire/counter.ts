import { Writer } from './writer.js';

/** A writer that only measures. It drops what it holds instead of growing, and `offset - origin` keeps counting. */
export class Counter extends Writer {
  protected override grow(size: number): void {
    this.origin -= this.offset;
    this.offset = 0;
    if (size > this.bytes.length) super.grow(size);
  }

  override raw(bytes: Uint8Array): void {
    this.grow(0);
    this.origin -= bytes.length;
  }
}
