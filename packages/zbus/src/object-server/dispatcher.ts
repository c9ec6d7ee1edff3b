import { DBusError } from '../errors/dbus-error.js';
import { reasonOf } from '../errors/invalid-argument.js';
import { StandardError } from '../errors/standard-errors.js';
import { ZbusError } from '../errors/zbus-error.js';
import { Peer } from '../fdo/peer.js';
import { ignore, isThenable, Task } from '../flow/task.js';
import type { MethodModel } from '../interface/model.js';
import type { Link } from '../link/link.js';
import type { Frame } from '../message/frame.js';
import { type Header, memberText } from '../message/header.js';
import { Announcer } from './announcer.js';
import type { Binding, Call, ServerHost } from './binding.js';
import { CallsInProgress } from './calls-in-progress.js';
import { Responder } from './responder.js';
import { standardBindings, unknownInterface, unknownObject } from './standard-interfaces.js';
import { bindingNamed, type ObjectNode, ObjectTree } from './tree.js';

type Handler = (args: unknown, call: Call) => unknown;

/** Whether a call went to the program's message streams: to none, to one, or to one that asked for method calls. */
type RawDelivery = 'none' | 'seen' | 'claimed';

/** Runs the handler of each incoming call, in the order of arrival, and answers with its outcome. */
export class Dispatcher {
  readonly tree: ObjectTree = new ObjectTree();
  readonly announcer: Announcer;
  readonly responder: Responder;
  readonly inProgress: CallsInProgress;
  /** Set when no new call is to start. */
  draining = false;
  private readonly link: Link;
  private readonly owner: ServerHost;
  private standard: readonly Binding[] | undefined = undefined;

  constructor(link: Link, owner: ServerHost) {
    this.link = link;
    this.owner = owner;
    this.inProgress = new CallsInProgress(link.limits);
    this.announcer = new Announcer(owner);
    this.responder = new Responder(owner, this.announcer);
  }

  dispatch(frame: Frame, delivery: RawDelivery): void {
    const { defer, epoch } = this.link;
    if (defer === undefined) {
      this.start(frame, delivery);
      return;
    }
    frame.retain();
    const job = (): void => {
      if (epoch === this.link.epoch) this.start(frame, delivery);
      frame.release();
    };
    if (defer(job, frame.size, frame.fds.length)) return;
    frame.release();
    this.refuseBusy(frame.header);
  }

  private start(frame: Frame, delivery: RawDelivery): void {
    const { header } = frame;
    const { epoch } = this.link;
    const node = this.tree.get(header.path!);
    let binding = node && calledBinding(node.bindings, header);
    if (binding === undefined) {
      // A program that reads calls from a message stream answers them itself.
      const isProgramsOwn = delivery === 'claimed' || (delivery === 'seen' && this.tree.isEmpty);
      if (isProgramsOwn && header.interface !== Peer.name && !node?.bindings.length) return;
      binding = this.standardBinding(node, header);
      if (isProgramsOwn && binding === undefined) return;
    }
    const method = binding?.model.methods.get(header.member!);
    if (method === undefined) this.responder.fail(header, epoch, notFound(node, binding, header));
    else if (this.draining) this.responder.refuse(header, epoch, StandardError.Failed, 'The service is shutting down');
    else if (!this.inProgress.admits(frame)) this.refuseBusy(header);
    else if (binding!.turns === undefined) this.invoke(frame, epoch, binding!, method, undefined);
    else this.enqueue(frame.retain(), epoch, binding!, method);
  }

  private standardBinding(node: ObjectNode | undefined, header: Header): Binding | undefined {
    this.standard ??= standardBindings(this.tree, this.announcer);
    const binding = calledBinding(this.standard, header);
    // A Set on a path with no interfaces is refused before its value is decoded.
    if (header.member === 'Set' && !node?.bindings.length) return undefined;
    return node !== undefined || binding?.model.name === Peer.name ? binding : undefined;
  }

  /** Runs a call of a sequential interface when its turn comes. */
  private enqueue(frame: Frame, epoch: number, binding: Binding, method: MethodModel): void {
    const uncount = this.inProgress.add(frame);
    const done = (): void => {
      binding.turns!.release();
      uncount();
    };
    const run = (): void => {
      if (this.tree.has(binding) && epoch === this.link.epoch) this.invoke(frame, epoch, binding, method, done);
      else {
        this.responder.fail(frame.header, epoch, unknownObject(binding.path));
        done();
      }
      frame.release();
    };
    binding.turns!.acquire().whenSettled(run, ignore);
  }

  /** Runs the handler. A call that is already counted as in progress comes with `done`. */
  private invoke(
    frame: Frame,
    epoch: number,
    binding: Binding,
    method: MethodModel,
    done: (() => void) | undefined,
  ): void {
    const { header } = frame;
    const { connection, server } = this.owner;
    try {
      const call = { header, connection, server, served: binding.served, signal: this.link.signal };
      let result = (binding.implementation[method.key] as Handler)(argumentsOf(frame, method), call);
      // The standard interfaces return tasks, which have settled unless a getter or setter is async.
      if (result instanceof Task && result.settled) result = result.result();
      else if (result instanceof Task || isThenable(result)) {
        this.answerLater(frame, epoch, method, result, done);
        return;
      }
      this.responder.succeed(header, epoch, method.output.body, result);
    } catch (error) {
      this.responder.fail(header, epoch, error);
    }
    done?.();
  }

  private answerLater(
    frame: Frame,
    epoch: number,
    method: MethodModel,
    result: Task<unknown> | PromiseLike<unknown>,
    done: (() => void) | undefined,
  ): void {
    const { header } = frame;
    const promise = result instanceof Task ? undefined : Promise.resolve(result);
    if (promise !== undefined && this.link.scheduler.blocking) {
      promise.catch(ignore);
      throw new ZbusError(
        'UNSUPPORTED',
        'a blocking connection cannot wait for a promise. Make the handler synchronous.',
      );
    }
    const finish = done ?? this.inProgress.add(frame);
    const succeed = (value: unknown): void => {
      this.responder.succeed(header, epoch, method.output.body, value);
      finish();
    };
    const fail = (error: unknown): void => {
      this.responder.fail(header, epoch, error);
      finish();
    };
    if (result instanceof Task) result.whenSettled(succeed, fail);
    else promise!.then(succeed, fail);
  }

  private refuseBusy(header: Header): void {
    this.responder.refuse(
      header,
      this.link.epoch,
      StandardError.LimitsExceeded,
      'The service has too many calls in progress',
    );
  }
}

/** A call that names no interface goes to the first that has its method. */
function calledBinding(bindings: readonly Binding[], header: Header): Binding | undefined {
  if (header.interface !== undefined) return bindingNamed(bindings, header.interface);
  return bindings.find(({ model }) => model.methods.has(header.member!));
}

function notFound(node: ObjectNode | undefined, binding: Binding | undefined, header: Header): DBusError {
  if (binding === undefined && !node?.bindings.length) return unknownObject(header.path!);
  if (binding === undefined && header.interface !== undefined) return unknownInterface(header.path!, header.interface);
  return new DBusError(StandardError.UnknownMethod, `There is no method ${memberText(header)}`);
}

function argumentsOf(frame: Frame, method: MethodModel): unknown {
  try {
    return frame.read(method.input.body);
  } catch (error) {
    throw error instanceof ZbusError ? new DBusError(StandardError.InvalidArgs, reasonOf(error)) : error;
  }
}
