import { DBusError } from '../errors/dbus-error.js';
import { reasonOf } from '../errors/invalid-argument.js';
import { StandardError } from '../errors/standard-errors.js';
import { ZbusError } from '../errors/zbus-error.js';
import { Introspectable } from '../fdo/introspectable.js';
import { Peer } from '../fdo/peer.js';
import { Properties } from '../fdo/properties.js';
import { isThenable, start, Task } from '../flow/task.js';
import type { MethodModel } from '../interface/model.js';
import { calledMethod, overloadMismatch } from '../interface/overloads.js';
import type { RawDelivery } from '../match/router.js';
import type { Frame } from '../message/frame.js';
import { type Header, memberText } from '../message/header.js';
import { discardFd } from '../message/received-fds.js';
import { Announcer } from './announcer.js';
import type { Binding } from './binding.js';
import { Call, promiseOf, type ServerHost } from './call.js';
import { Callers } from './callers.js';
import { CallsInProgress } from './calls-in-progress.js';
import { IncomingCall } from './incoming-call.js';
import { MiddlewareChain } from './middleware.js';
import { type Server, standardBindings, unknownInterface, unknownObject } from './standard-interfaces.js';
import { resolveObject } from './subtree.js';
import { bindingNamed, type ObjectNode, ObjectTree } from './tree.js';

const BUSY = 'The service has too many calls in progress';

/** Takes each incoming call, in the order of arrival: find the object, find the member, admit, run, answer. */
export class Dispatcher implements Server {
  readonly host: ServerHost;
  readonly middleware: MiddlewareChain;
  readonly tree: ObjectTree = new ObjectTree();
  readonly announcer: Announcer;
  readonly callers: Callers;
  readonly inProgress: CallsInProgress;
  /** Set when no new call is to start. */
  draining = false;
  #standard: readonly Binding[] | undefined;

  constructor(host: ServerHost) {
    this.host = host;
    this.callers = new Callers(host);
    this.middleware = new MiddlewareChain(host);
    this.inProgress = new CallsInProgress(host.link.limits);
    this.announcer = new Announcer(host);
  }

  dispatch(frame: Frame, delivery: RawDelivery): void {
    const call = new IncomingCall(this, frame.header, frame);
    if (this.host.link.defer === undefined) this.#findObject(call, delivery);
    else this.#postpone(call, delivery);
  }

  /** Answers a call that could not be decoded. */
  refuse(header: Header, error: ZbusError): void {
    const name = error.code === 'LIMIT' ? StandardError.LimitsExceeded : StandardError.InconsistentMessage;
    new IncomingCall(this, header).refuse(name, error.message);
  }

  /** A blocking connection runs none of the program's code during a read. */
  #postpone(call: IncomingCall, delivery: RawDelivery): void {
    call.holdFrame();
    const job = (): void => (call.isCurrent ? this.#findObject(call, delivery) : call.end());
    if (!this.host.link.defer!(job, call.frame!.size, call.frame!.fds.length))
      call.refuse(StandardError.LimitsExceeded, BUSY);
  }

  #findObject(call: IncomingCall, delivery: RawDelivery): void {
    const { header } = call;
    call.node = this.tree.get(header.path!);
    const served = call.node && calledBinding(call.node.bindings, header);
    const isInSubtree = !served && header.interface !== Peer.name && this.tree.subtreesOver(header.path!).length > 0;
    if (!isInSubtree) this.#findMember(call, served, delivery);
    // A subtree's `resolve` is the program's code, so the call is admitted before it.
    else if (this.#admit(call)) this.#askSubtrees(call, delivery);
  }

  #askSubtrees(call: IncomingCall, delivery: RawDelivery): void {
    const { header } = call;
    const wanted = header.interface === Properties.name ? call.frame!.textArgument(0, false) : header.interface;
    call.holdFrame();
    call.after(start(resolveObject(this.tree, header.path!, wanted)), (object) => {
      if (object.bindings.length > 0 || header.interface === Introspectable.name) call.node = object;
      if (call.isCurrent) this.#findMember(call, calledBinding(object.bindings, header), delivery);
      else call.end();
    });
  }

  /** Looks in `served`, which is the program's interface, or else in the standard ones. */
  #findMember(call: IncomingCall, served: Binding | undefined, delivery: RawDelivery): void {
    const { header, node } = call;
    const binding = served ?? this.#standardBinding(call);
    const method = binding && calledMethod(binding.model, header);
    if (served === undefined && this.#isAnsweredByHand(call, binding, delivery)) call.end();
    else if (binding === undefined || method === undefined) call.fail(notFound(node, binding, header));
    else if (!this.#admit(call)) return;
    else if (binding.turns === undefined) this.#run(call, binding, method);
    else this.#runInTurn(call, binding, method);
  }

  #standardBinding({ node, header }: IncomingCall): Binding | undefined {
    this.#standard ??= standardBindings(this);
    const binding = calledBinding(this.#standard, header);
    // A Set on a path with no interfaces is refused before its value is decoded.
    if (header.member === 'Set' && !node?.bindings.length) return undefined;
    return node !== undefined || binding?.model.name === Peer.name ? binding : undefined;
  }

  /** A program that reads calls from a message stream answers them itself, but for Peer and its served objects' own. */
  #isAnsweredByHand(call: IncomingCall, standard: Binding | undefined, delivery: RawDelivery): boolean {
    if (delivery === 'none' || (delivery === 'seen' && !this.tree.isEmpty)) return false;
    return standard === undefined || (call.header.interface !== Peer.name && !call.node?.bindings.length);
  }

  /** Refuses a call that may not start. */
  #admit(call: IncomingCall): boolean {
    call.isAdmitted ||= !this.draining && this.inProgress.admits(call.frame!);
    if (call.isAdmitted) return true;
    if (this.draining) call.refuse(StandardError.Failed, 'The service is shutting down');
    else call.refuse(StandardError.LimitsExceeded, BUSY);
    return false;
  }

  #runInTurn(call: IncomingCall, binding: Binding, method: MethodModel): void {
    call.holdFrame();
    call.after(binding.turns!.acquire(), () => {
      call.endTurn = () => binding.turns!.release();
      if (this.tree.has(binding) && call.isCurrent) this.#run(call, binding, method);
      else call.fail(unknownObject(binding.path));
    });
  }

  #run(call: IncomingCall, binding: Binding, method: MethodModel): void {
    try {
      const context = new Call(call, 'method', binding, method.name, argumentsOf(call.frame!, method));
      // Properties passes each of its reads and writes through the middleware itself.
      const result =
        this.middleware.isEmpty || context.interface === Properties.name
          ? binding.invoke(method, context)
          : this.middleware.run(context, () => binding.invoke(method, context), closerOf(call.frame!));
      this.#answer(call, method, result, propertyOf(context));
    } catch (error) {
      call.fail(error);
    }
    call.dropFrame();
  }

  /** The standard interfaces return tasks, which have settled unless the program's code is async. */
  #answer(call: IncomingCall, { output }: MethodModel, result: unknown, property: string | undefined): void {
    const pending = result instanceof Task ? result : isThenable(result) && promiseOf(this.host, result);
    if (pending) call.after(pending, (value) => call.succeed(output.body, value, property));
    else call.succeed(output.body, result, property);
  }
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

/** The property that a Get asks for. */
function propertyOf({ interface: name, member, args }: Call): string | undefined {
  return member === 'Get' && name === Properties.name ? (args as { propertyName: string }).propertyName : undefined;
}
