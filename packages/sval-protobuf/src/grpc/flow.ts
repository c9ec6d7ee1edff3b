import { ProtobufError } from '@x/anybuf';
import { describeValue } from '@x/sval/format';
import { withRefusal } from './serializer.js';

/** The messages of a stream to send: a list, a generator, a Node stream, or any other iterable. */
export type Messages<T> = AsyncIterable<T> | Iterable<T>;

/** A call of grpc-js, on either side. Only one that streams in that direction can be read or written. */
export interface CallStream {
  on(event: string, listener: (argument: never) => void): unknown;
  read(): unknown;
  write(message: unknown, written: () => void): unknown;
  end(trailers?: unknown): unknown;
}

/** While grpc-js keeps requests for a retry, it takes them without any I/O, which would starve the event loop. */
const MESSAGES_PER_TURN = 32;

/** The state of one call that its reading and writing share. They wait here for grpc-js, or for the end of the call. */
export class Flow {
  /** Whether the call is over, so that nothing more is sent. */
  isOver = false;
  #hasInputEnded = false;
  #failure: { readonly error: unknown; readonly isUrgent: boolean } | undefined;
  #wakeReader: (() => void) | undefined;
  #stopWriter: (() => void) | undefined;

  /** Ends the call. A failure is thrown to the reader after the messages that came before it, unless it is urgent. */
  end(failure?: { readonly error: unknown; readonly isUrgent: boolean }): void {
    if (!this.isOver || (failure?.isUrgent && !this.#failure?.isUrgent)) this.#failure = failure;
    if (!this.isOver) this.#stopWriter?.();
    this.isOver = true;
    this.#wakeReader?.();
  }

  /** Ends the messages that come in, while the call goes on. */
  endInput(): void {
    this.#hasInputEnded = true;
    this.#wakeReader?.();
  }

  /** The messages that come in, which grpc-js reads ahead by only a few. */
  async *receive(stream: CallStream): AsyncGenerator<unknown, void, undefined> {
    stream.on('readable', () => this.#wakeReader?.());
    while (!this.#failure?.isUrgent) {
      const message = stream.read();
      if (message !== null) yield message;
      else if (this.isOver || this.#hasInputEnded) break;
      else {
        await new Promise<void>((resolve) => {
          this.#wakeReader = resolve;
        });
      }
    }
    if (this.#failure !== undefined) throw this.#failure.error;
  }

  /** Takes each message when the one before it has been written. If the call ends first, the source is closed at once. */
  async send(messages: Messages<unknown>, stream: CallStream): Promise<void> {
    const iterator = iteratorOf(messages);
    let resume: (() => void) | undefined;
    let closing: Promise<unknown> | undefined;
    const close = (): void => {
      resume?.();
      // The iterator of a Node stream would not return before the stream has more data.
      if ('pipe' in messages) (messages as { destroy?(): void }).destroy?.();
      closing ??= (async () => iterator.return?.())();
      closing.catch(() => {});
    };
    this.#stopWriter = close;
    try {
      for (let count = 1; !this.isOver; count++) {
        const step = await iterator.next();
        if (step.done) return;
        if (this.isOver) break;
        await new Promise<void>((resolve) => {
          resume = resolve;
          withRefusal(() => stream.write(step.value, resolve));
        });
        if (count % MESSAGES_PER_TURN === 0) await new Promise((resolve) => setImmediate(resolve));
      }
    } catch (error) {
      close();
      throw error;
    } finally {
      this.#stopWriter = undefined;
    }
    close();
    await closing;
  }
}

function iteratorOf(messages: Messages<unknown>): AsyncIterator<unknown> | Iterator<unknown> {
  if (typeof messages === 'object' && messages !== null) {
    if (Symbol.asyncIterator in messages) return messages[Symbol.asyncIterator]();
    if (Symbol.iterator in messages) return messages[Symbol.iterator]();
  }
  throw new ProtobufError('INVALID_ARGUMENT', `a stream takes an iterable of messages, not ${describeValue(messages)}`);
}
