import { handlerFailed } from '../errors/handler-failed.js';
import { invalidArgument } from '../errors/invalid-argument.js';
import { isThenable } from '../flow/task.js';
import type { Link } from '../link/link.js';
import type { Frame } from '../message/frame.js';
import { Message } from '../message/message.js';

/** A function that sees each incoming message first. Returning `true` swallows the message. */
export type MessageHook = (message: Message) => unknown;

/** Runs a hook or a filter of the program, which may only look at the descriptors. One that throws has said no. */
export function askProgram(link: Link, what: string, code: MessageHook, frame: Frame): unknown {
  const failed = (cause: unknown): void => link.report(handlerFailed(`${what} threw`, cause));
  try {
    const answer = code(Message.of(frame, true));
    if (isThenable(answer)) answer.then(undefined, failed);
    return answer;
  } catch (cause) {
    failed(cause);
    return false;
  }
}

/** A hook that is in place. */
export interface MessageHookHandle extends Disposable {
  /** Takes the hook away. Returns `false` if it was removed already. */
  remove(): boolean;
}

/** The hooks of one connection, in order of registration. */
export class MessageHooks {
  /** Replaced on each change, so that a hook may remove itself. */
  list: readonly { readonly hook: MessageHook }[] = [];

  add(hook: MessageHook): MessageHookHandle {
    if (typeof hook !== 'function') throw invalidArgument('intercept takes a function');
    const entry = { hook };
    this.list = [...this.list, entry];
    const remove = (): boolean => {
      const before = this.list.length;
      this.list = this.list.filter((each) => each !== entry);
      return this.list.length < before;
    };
    return { remove, [Symbol.dispose]: () => void remove() };
  }

  /** Whether the message goes no further, because a hook has swallowed it or has closed the connection. */
  swallow(link: Link, frame: Frame): boolean {
    const { epoch } = link;
    return this.list.some(({ hook }) => askProgram(link, 'a hook', hook, frame) === true || link.epoch !== epoch);
  }
}
