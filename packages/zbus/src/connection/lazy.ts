import { Fd } from '@x/zvariant';
import { Writer } from '@x/zvariant/wire';
import { ZbusError } from '../errors/zbus-error.js';
import { type Flow, ignore, start, type Task } from '../flow/task.js';
import { now } from '../flow/timers.js';
import type { Link } from '../link/link.js';
import type { CallOptions, CallTarget, Gate, SendLater } from '../link/pending-calls.js';
import { boundedWait, type WaitOptions } from '../link/wait.js';
import type { BodyCodec } from '../message/body.js';
import { discardOwned } from '../message/discard-value.js';
import type { Envelope } from '../message/envelope.js';
import { NO_REPLY } from '../message/header.js';
import { headerSize } from '../message/read-header.js';
import { writeMessage } from '../message/write-message.js';
import { requireLibc, systemError } from '../transport/native/libc.js';
import * as C from '../transport/native/linux.js';

/** Holds the uses of a connection that has not connected yet. The first of them starts an attempt, which all share. */
export class LazyGate implements Gate {
  attempt: Task | undefined;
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

  *hold<T, Options extends WaitOptions>(
    fds: readonly Fd[],
    options: Options | undefined,
    send: (copies: Fd[], left: Options) => T,
  ): Flow<T> {
    const copies: Fd[] = [];
    try {
      for (const fd of fds) copies.push(duplicate(fd));
      const result = send(copies, yield* this.pass(options));
      discardOwned(fds);
      return result;
    } finally {
      discardOwned(copies);
    }
  }

  call<T>(target: CallTarget<T>, input: unknown, options: CallOptions, send: SendLater<T>): Flow {
    const { fds, bodyWith } = encodedNow(target.envelope, target.input, input);
    return this.hold(fds, options, (copies, left) => send({ ...target, input: bodyWith(copies) }, left));
  }

  signal(envelope: Envelope, body: BodyCodec, value: unknown): Flow {
    return this.#emit(envelope, encodedNow(envelope, body, value));
  }

  *#emit(envelope: Envelope, { fds, bodyWith }: Encoded): Flow {
    const { outbox } = this.#link;
    try {
      yield* this.hold(fds, undefined, (copies) => outbox.send(envelope, NO_REPLY, bodyWith(copies), undefined, false));
    } finally {
      discardOwned(fds);
    }
    yield* outbox.written();
  }

  *#connected(): Flow {
    if (this.attempt?.settled !== false) this.attempt = start(this.#connect());
    yield* this.attempt;
  }
}

interface Encoded {
  readonly fds: readonly Fd[];
  bodyWith(fds: Fd[]): BodyCodec;
}

/** Encodes a body that is sent later, as the program is free to change its values once it has handed them over. */
function encodedNow(envelope: Envelope, body: BodyCodec, value: unknown): Encoded {
  const writer = new Writer();
  writeMessage(writer, envelope, 0, body, value);
  const bytes = writer.bytes.slice(headerSize(writer.view, 0), writer.offset);
  const bodyWith = (fds: Fd[]): BodyCodec => ({
    signature: body.signature,
    read: ignore,
    write(into) {
      into.raw(bytes);
      into.fds = fds;
    },
  });
  return { fds: writer.fds, bodyWith };
}

/** The program may close a descriptor once it has handed it over, and its number may then be another file's. */
function duplicate(fd: Fd): Fd {
  const libc = requireLibc('Sending a descriptor');
  const copy = libc.fcntl(fd.closed ? -1 : fd.raw, C.F_DUPFD_CLOEXEC, 'int', 3);
  if (copy >= 0) return Fd.own(copy);
  const cause = systemError(libc, 'dup');
  const code = cause.code === 'EBADF' ? 'INVALID_ARGUMENT' : 'LIMIT';
  throw new ZbusError(code, `${fd} cannot wait for the connection: ${cause.message}`, { cause });
}
