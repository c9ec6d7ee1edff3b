import { DBusError } from '../errors/dbus-error.js';
import { reasonOf } from '../errors/invalid-argument.js';
import { StandardError } from '../errors/standard-errors.js';
import { ZbusError } from '../errors/zbus-error.js';
import { Peer } from '../fdo/peer.js';
import type { MethodModel } from '../interface/model.js';
import type { Link } from '../link/link.js';
import { ignore, isThenable } from '../link/operation.js';
import type { Claim } from '../match/router.js';
import type { Frame } from '../message/frame.js';
import { type Header, memberText } from '../message/header.js';
import { Announcer } from './announcer.js';
import type { Binding, Call } from './binding.js';
import { CallsInProgress } from './calls-in-progress.js';
import { Responder } from './responder.js';
import { standardBindings, unknownInterface, unknownObject } from './standard-interfaces.js';
import { type ObjectNode, ObjectTree } from './tree.js';

type Handler = (args: unknown, call: Call) => unknown;

/** Takes each incoming call to its handler, in the order of arrival, and its outcome back. */
export class Dispatcher {
  readonly tree: ObjectTree = new ObjectTree();
  readonly announcer: Announcer;
  readonly responder: Responder;
  readonly inProgress: CallsInProgress;
  /** Set when no new call is to start. */
  draining = false;
  private readonly link: Link;
  private readonly owner: Pick<Call, 'connection' | 'server'>;
  private standard: Map<string, Binding> | undefined = undefined;

  constructor(link: Link, owner: Pick<Call, 'connection' | 'server'>) {
    this.link = link;
    this.owner = owner;
    this.inProgress = new CallsInProgress(link.limits);
    this.announcer = new Announcer(link);
    this.responder = new Responder(link, this.announcer);
  }

  dispatch(frame: Frame, claim: Claim): void {
    const { defer, epoch } = this.link;
    if (defer === undefined) {
      this.start(frame, claim);
      return;
    }
    frame.retain();
    const job = (): void => {
      if (epoch === this.link.epoch) this.start(frame, claim);
      frame.release();
    };
    if (defer(job, frame.size, frame.fds.length)) return;
    frame.release();
    this.refuseBusy(frame.header);
  }

  private start(frame: Frame, claim: Claim): void {
    const { header } = frame;
    const { epoch } = this.link;
    const node = this.tree.get(header.path!);
    let binding = node && servedBinding(node, header);
    if (binding === undefined) {
      // A program that reads calls from a message stream answers them itself.
      const isProgramsOwn = claim === 'claimed' || (claim === 'seen' && this.tree.isEmpty);
      if (isProgramsOwn && header.interface !== Peer.name && !node?.bindings.size) return;
      binding = this.standardBinding(node, header);
      if (isProgramsOwn && binding === undefined) return;
    }
    const method = binding?.model.methods.get(header.member!);
    if (method === undefined) this.responder.fail(header, epoch, notFound(node, binding, header));
    else if (this.draining) this.responder.refuse(header, epoch, StandardError.Failed, 'The service is shutting down');
    else if (!this.inProgress.admits(frame)) this.refuseBusy(header);
    else if (binding!.gate === undefined) this.invoke(frame, epoch, binding!, method, undefined);
    else this.enqueue(frame.retain(), epoch, binding!, method);
  }

  private standardBinding(node: ObjectNode | undefined, header: Header): Binding | undefined {
    this.standard ??= standardBindings(this.tree, this.announcer);
    const binding =
      header.interface === undefined ? withMethod(this.standard, header) : this.standard.get(header.interface);
    // Where nothing is served, nothing of a Set is worth decoding.
    if (header.member === 'Set' && !node?.bindings.size) return undefined;
    return node !== undefined || binding?.model.name === Peer.name ? binding : undefined;
  }

  private enqueue(frame: Frame, epoch: number, binding: Binding, method: MethodModel): void {
    const { header } = frame;
    const uncount = this.inProgress.add(frame);
    binding.gate!.run((next) => {
      const done = (): void => {
        next();
        uncount();
      };
      const isServed = this.tree.get(header.path!)?.bindings.get(binding.model.name) === binding;
      if (isServed && epoch === this.link.epoch) this.invoke(frame, epoch, binding, method, done);
      else {
        this.responder.fail(header, epoch, unknownObject(header.path!));
        done();
      }
      frame.release();
    });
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
      const result = (binding.implementation[method.key] as Handler)(argumentsOf(frame, method), call);
      if (isThenable(result)) {
        const promise = this.awaitable(result);
        const finish = done ?? this.inProgress.add(frame);
        const succeed = (value: unknown): void => this.responder.succeed(header, epoch, method.output.body, value);
        promise.then(succeed, (error) => this.responder.fail(header, epoch, error)).then(finish);
        return;
      }
      this.responder.succeed(header, epoch, method.output.body, result);
    } catch (error) {
      this.responder.fail(header, epoch, error);
    }
    done?.();
  }

  private awaitable(result: PromiseLike<unknown>): Promise<unknown> {
    const promise = Promise.resolve(result);
    if (!this.link.scheduler.blocking) return promise;
    promise.catch(ignore);
    throw new ZbusError(
      'UNSUPPORTED',
      'a blocking connection cannot wait for a promise. Make the handler synchronous.',
    );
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

function withMethod(bindings: ReadonlyMap<string, Binding>, { member }: Header): Binding | undefined {
  for (const binding of bindings.values()) if (binding.model.methods.has(member!)) return binding;
  return undefined;
}

/** A call that names no interface goes to the first that has its method. */
function servedBinding({ bindings }: ObjectNode, header: Header): Binding | undefined {
  return header.interface === undefined ? withMethod(bindings, header) : bindings.get(header.interface);
}

function notFound(node: ObjectNode | undefined, binding: Binding | undefined, header: Header): DBusError {
  if (binding === undefined && !node?.bindings.size) return unknownObject(header.path!);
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
