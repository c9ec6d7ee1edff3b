import { Stream, stream } from '@x/sval';
import type { AnyValue } from './otel-logs.js';

/**
 * Builds an `AnyValue` of whatever streams into it. It has methods only for what OpenTelemetry can say: the defaults
 * of `Stream` turn a record into a map, a tuple into a sequence and a huge integer into text.
 */
class AnyValueStream extends Stream {
  /** The values of each open sequence or map. The first list receives the result. */
  readonly open: AnyValue[][] = [[]];
  #text = '';
  #bytes: Uint8Array[] = [];

  #add(value: AnyValue['value']): void {
    this.open.at(-1)!.push({ value });
  }

  null(): void {
    this.#add({ case: undefined, value: undefined });
  }

  bool(value: boolean): void {
    this.#add({ case: 'bool', value });
  }

  i64(value: bigint): void {
    this.#add({ case: 'int', value });
  }

  override f64(value: number): void {
    this.#add({ case: 'double', value });
  }

  textBegin(): void {
    this.#text = '';
  }

  textFragmentComputed(fragment: string): void {
    this.#text += fragment;
  }

  textEnd(): void {
    this.#add({ case: 'string', value: this.#text });
  }

  override binaryBegin(): void {
    this.#bytes = [];
  }

  override binaryFragmentComputed(fragment: Uint8Array): void {
    this.#bytes.push(Buffer.from(fragment));
  }

  override binaryEnd(): void {
    this.#add({ case: 'bytes', value: Buffer.concat(this.#bytes) });
  }

  seqBegin(): void {
    this.open.push([]);
  }

  seqValueBegin(): void {}

  seqValueEnd(): void {}

  seqEnd(): void {
    this.#add({ case: 'array', value: this.open.pop()! });
  }

  /** By default a map arrives as a sequence of pairs. */
  override mapEnd(): void {
    const pairs = this.open.pop()!.map((pair) => pair.value.value as [AnyValue, AnyValue]);
    this.#add({ case: 'kvlist', value: new Map(pairs.map(([key, value]) => [String(key.value.value), value])) });
  }
}

/** Any sval value, a `ValueBag` among them, as OpenTelemetry's dynamic value. */
export function toAnyValue(value: unknown): AnyValue {
  return stream(new AnyValueStream(), value).open[0]![0]!;
}
