import { Writer } from '@x/zvariant/wire';
import { ZbusError } from '../errors/zbus-error.js';
import { type Flow, ignore, start, type Task } from '../flow/task.js';
import { now } from '../flow/timers.js';
import type { Link } from '../link/link.js';
import type { CallOptions, CallTarget, Gate } from '../link/pending-calls.js';
import { boundedWait, type WaitOptions } from '../link/wait.js';
import type { BodyCodec } from '../message/body.js';
import { discardValue } from '../message/discard-value.js';
import type { Envelope } from '../message/envelope.js';
import { NO_REPLY } from '../message/header.js';
import { headerSize } from '../message/read-header.js';
import { writeMessage } from '../message/write-message.js';

/** Holds the uses of a connection that has not connected yet. The first of them starts an attempt, which all share. */
export class LazyGate implements Gate {
  attempt: Task | undefined = undefined;
  readonly #link: Link;
  readonly #connect: () => Flow;
  #waiting = 0;

  /** `connect` takes the gate away when it succeeds. */
  constructor(link: Link, connect: () => Flow) {
    this.#link = link;
    this.#connect = connect;
  }

  *pass<Options extends WaitOptions>(options: Options | undefined): Flow<Options> {
    const { limits } = this.#link;
    const timeoutMs = options?.timeoutMs ?? limits.timeoutMs;
    const startedAt = now();
    if (this.#waiting >= limits.maxPendingCalls)
      throw new ZbusError('LIMIT', `${this.#waiting} uses already wait for the connection, which is maxPendingCalls`);
    this.#waiting++;
    try {
      yield* boundedWait(this.#link, 'connecting', options, this.#connected());
    } finally {
      this.#waiting--;
    }
    return { ...options!, timeoutMs: Math.max(timeoutMs - Math.floor(now() - startedAt), 0) };
  }

  *call<T>(target: CallTarget<T>, input: unknown, options: CallOptions): Flow<T> {
    const body = encodedNow(target.envelope, target.input, input);
    return yield* this.#link.calls.request({ ...target, input: body }, undefined, yield* this.pass(options));
  }

  signal(envelope: Envelope, body: BodyCodec, value: unknown): Flow {
    return this.#send(envelope, encodedNow(envelope, body, value));
  }

  *#send(envelope: Envelope, body: BodyCodec): Flow {
    try {
      yield* this.pass(undefined);
      this.#link.outbox.send(envelope, NO_REPLY, body, undefined, false);
    } catch (error) {
      discardValue(body, undefined);
      throw error;
    }
    yield* this.#link.outbox.written();
  }

  *#connected(): Flow {
    if (this.attempt?.settled !== false) this.attempt = start(this.#connect());
    yield* this.attempt;
  }
}

/** Encodes a body that is sent later, as the program is free to change its values once it has handed them over. */
function encodedNow(envelope: Envelope, body: BodyCodec, value: unknown): BodyCodec {
  const writer = new Writer();
  writeMessage(writer, envelope, 0, body, value);
  const bytes = writer.bytes.slice(headerSize(writer.view, 0), writer.offset);
  const { fds } = writer;
  function write(into: Writer): void {
    into.raw(bytes);
    into.fds = [...fds];
  }
  return { signature: body.signature, read: ignore, write };
}
