import { DBusError } from '../errors/dbus-error.js';
import { reasonOf } from '../errors/invalid-argument.js';
import { StandardError } from '../errors/standard-errors.js';
import { ZbusError } from '../errors/zbus-error.js';
import { Introspectable } from '../fdo/introspectable.js';
import { Peer } from '../fdo/peer.js';
import { Properties } from '../fdo/properties.js';
import { ignore, isThenable, start, Task } from '../flow/task.js';
import type { MethodModel } from '../interface/model.js';
import { calledMethod, overloadMismatch } from '../interface/overloads.js';
import type { Link } from '../link/link.js';
import type { Frame } from '../message/frame.js';
import { type Header, memberText } from '../message/header.js';
import { discardFd } from '../message/received-fds.js';
import { Announcer } from './announcer.js';
import type { Binding } from './binding.js';
import { Call, promiseOf, type ServerHost } from './call.js';
import { Callers } from './callers.js';
import { CallsInProgress } from './calls-in-progress.js';
import { MiddlewareChain } from './middleware.js';
import { Responder } from './responder.js';
import { type Server, standardBindings, unknownInterface, unknownObject } from './standard-interfaces.js';
import { resolveObject } from './subtree.js';
import { bindingNamed, type ObjectNode, type ObjectResolver, ObjectTree } from './tree.js';

type Handler = (args: unknown, call: Call, node?: ObjectNode) => unknown;

/** Whether a call went to the program's message streams: to none, to one, or to one that asked for method calls. */
type RawDelivery = 'none' | 'seen' | 'claimed';

/** Runs the handler of each incoming call, in the order of arrival, and answers with its outcome. */
export class Dispatcher implements Server {
  readonly host: ServerHost;
  readonly middleware: MiddlewareChain;
  readonly tree: ObjectTree = new ObjectTree();
  readonly announcer: Announcer;
  readonly responder: Responder;
  readonly inProgress: CallsInProgress;
  /** Set when no new call is to start. */
  draining = false;
  private readonly link: Link;
  private readonly callers: Callers;
  private standard: readonly Binding[] | undefined = undefined;

  constructor(host: ServerHost) {
    this.host = host;
    this.link = host.link;
    this.callers = new Callers(host);
    this.middleware = new MiddlewareChain(host.driver.blocking);
    this.inProgress = new CallsInProgress(host.link.limits);
    this.announcer = new Announcer(host);
    this.responder = new Responder(host, this.announcer);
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
    const node = this.tree.get(header.path!);
    const binding = node && calledBinding(node.bindings, header);
    if (binding === undefined && header.interface !== Peer.name) {
      const subtrees = this.tree.subtreesOver(header.path!);
      if (subtrees.length > 0) {
        if (this.admits(frame)) this.resolve(frame, delivery, node, subtrees);
        return;
      }
    }
    this.route(frame, delivery, node, binding, false);
  }

  /** Asks subtrees for the called object. While one of them is async, the call counts as in progress. */
  private resolve(
    frame: Frame,
    delivery: RawDelivery,
    node: ObjectNode | undefined,
    subtrees: readonly ObjectResolver[],
  ): void {
    const { header } = frame;
    const { epoch } = this.link;
    const wanted = header.interface === Properties.name ? frame.textArgument(0, false) : header.interface;
    const resolving = start(resolveObject(header.path!, node, subtrees, wanted));
    const uncount = resolving.settled ? ignore : this.inProgress.add(frame);
    const finish = (): void => {
      frame.release();
      uncount();
    };
    const resolved = (object: ObjectNode): void => {
      const exists = object.bindings.length > 0 || header.interface === Introspectable.name;
      if (epoch === this.link.epoch)
        this.route(frame, delivery, exists ? object : node, calledBinding(object.bindings, header), true);
      finish();
    };
    const failed = (error: unknown): void => {
      this.responder.fail(header, epoch, error);
      finish();
    };
    frame.retain();
    resolving.whenSettled(resolved, failed);
  }

  /** Sends a call to `served`, which is the program's interface, or else to a standard one. */
  private route(
    frame: Frame,
    delivery: RawDelivery,
    node: ObjectNode | undefined,
    served: Binding | undefined,
    admitted: boolean,
  ): void {
    const { header } = frame;
    const { epoch } = this.link;
    let binding = served;
    if (binding === undefined) {
      // A program that reads calls from a message stream answers them itself.
      const isProgramsOwn = delivery === 'claimed' || (delivery === 'seen' && this.tree.isEmpty);
      if (isProgramsOwn && header.interface !== Peer.name && !node?.bindings.length) return;
      binding = this.standardBinding(node, header);
      if (isProgramsOwn && binding === undefined) return;
    }
    const method = binding && calledMethod(binding.model, header);
    if (method === undefined) this.responder.fail(header, epoch, notFound(node, binding, header));
    else if (!admitted && !this.admits(frame)) return;
    else if (binding!.turns !== undefined) this.enqueue(frame.retain(), epoch, binding!, method);
    else this.invoke(frame, epoch, binding!, method, served === undefined ? node : undefined, undefined);
  }

  /** Refuses a call that may not start. */
  private admits(frame: Frame): boolean {
    if (!this.draining && this.inProgress.admits(frame)) return true;
    if (this.draining)
      this.responder.refuse(frame.header, this.link.epoch, StandardError.Failed, 'The service is shutting down');
    else this.refuseBusy(frame.header);
    return false;
  }

  private standardBinding(node: ObjectNode | undefined, header: Header): Binding | undefined {
    this.standard ??= standardBindings(this);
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
      if (this.tree.has(binding) && epoch === this.link.epoch)
        this.invoke(frame, epoch, binding, method, undefined, done);
      else {
        this.responder.fail(frame.header, epoch, unknownObject(binding.path));
        done();
      }
      frame.release();
    };
    binding.turns!.acquire().whenSettled(run, ignore);
  }

  /** Runs the handler. Only a standard interface gets a `node`. A call that already counts as in progress has `done`. */
  private invoke(
    frame: Frame,
    epoch: number,
    binding: Binding,
    method: MethodModel,
    node: ObjectNode | undefined,
    done: (() => void) | undefined,
  ): void {
    const { header } = frame;
    try {
      const args = argumentsOf(frame, method);
      const call = new Call(this.callers, header, this.link.signal, 'method', header.path!, binding, method.name, args);
      // Properties passes each of its reads and writes through the middleware itself.
      let result =
        this.middleware.isEmpty || call.interface === Properties.name
          ? callHandler(binding, method, call, node)
          : this.middleware.run(call, () => callHandler(binding, method, call, node), closerOf(frame));
      // The standard interfaces return tasks, which have settled unless the program's code is async.
      if (result instanceof Task && result.settled) result = result.result();
      else if (result instanceof Task || isThenable(result)) {
        const pending = result instanceof Task ? result : promiseOf(this.host, result);
        this.answerLater(call, epoch, method, pending, done ?? this.inProgress.add(frame));
        return;
      }
      this.responder.succeed(call, epoch, method.output.body, result);
    } catch (error) {
      this.responder.fail(header, epoch, error);
    }
    done?.();
  }

  private answerLater(
    call: Call,
    epoch: number,
    method: MethodModel,
    pending: Task<unknown> | Promise<unknown>,
    done: () => void,
  ): void {
    const succeed = (value: unknown): void => {
      this.responder.succeed(call, epoch, method.output.body, value);
      done();
    };
    const fail = (error: unknown): void => {
      this.responder.fail(call.header, epoch, error);
      done();
    };
    if (pending instanceof Task) pending.whenSettled(succeed, fail);
    else pending.then(succeed, fail);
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

function callHandler(
  { implementation }: Binding,
  { key }: MethodModel,
  call: Call,
  node: ObjectNode | undefined,
): unknown {
  if (node === undefined) return (implementation[key] as Handler)(call.args, call);
  return (implementation[key] as Handler)(call.args, call, node);
}

/** The descriptors of a call are its handler's to close. If middleware never reaches the handler, they are closed here. */
function closerOf({ fds }: Frame): (() => void) | undefined {
  return fds.length === 0 ? undefined : () => fds.forEach(discardFd);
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
    if (!(error instanceof ZbusError)) throw error;
    throw new DBusError(StandardError.InvalidArgs, overloadMismatch(method, frame.header) ?? reasonOf(error));
  }
}
