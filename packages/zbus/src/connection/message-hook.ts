import { Registry } from '../collections/registry.js';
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
export class MessageHooks extends Registry<MessageHook> {
  add(hook: MessageHook): MessageHookHandle {
    if (typeof hook !== 'function') throw invalidArgument('intercept takes a function');
    return this.register(hook);
  }

  /** Whether the message goes no further, because a hook has swallowed it or has closed the connection. */
  swallow(link: Link, frame: Frame): boolean {
    const { epoch } = link;
    return this.entries.some(
      ({ callback }) => askProgram(link, 'a hook', callback, frame) === true || link.epoch !== epoch,
    );
  }
}
