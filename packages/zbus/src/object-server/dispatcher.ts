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
import { Responder } from './responder.js';
import { standardBindings, unknownInterface, unknownObject } from './standard-interfaces.js';
import { type ObjectNode, ObjectTree } from './tree.js';

type Handler = (args: unknown, call: Call) => unknown;

/** Takes each incoming call to its handler, in the order of arrival, and its outcome back. */
export class Dispatcher {
  readonly tree: ObjectTree = new ObjectTree();
  readonly announcer: Announcer;
  readonly responder: Responder;
  /** The calls that are running, or waiting for their turn. */
  inProgress = 0;
  /** Called whenever the last of them has finished. */
  onIdle: (() => void) | undefined = undefined;
  /** Set when no new call is to start. */
  draining = false;
  private readonly link: Link;
  private readonly owner: Pick<Call, 'connection' | 'server'>;
  private bytesInProgress = 0;
  private standard: Map<string, Binding> | undefined = undefined;

  constructor(link: Link, owner: Pick<Call, 'connection' | 'server'>) {
    this.link = link;
    this.owner = owner;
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
    if (defer(job, frame.size)) return;
    frame.release();
    this.refuseBusy(frame.header);
  }

  private start(frame: Frame, claim: Claim): void {
    const { header } = frame;
    const { epoch, limits } = this.link;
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
    else if (this.inProgress >= limits.maxCallsInProgress || this.bytesInProgress >= limits.maxQueuedBytes)
      this.refuseBusy(header);
    else {
      this.inProgress++;
      this.bytesInProgress += frame.size;
      if (binding!.gate === undefined) this.invoke(frame, epoch, binding!, method, ignore);
      else this.enqueue(frame.retain(), epoch, binding!, method);
    }
  }

  private standardBinding(node: ObjectNode | undefined, header: Header): Binding | undefined {
    this.standard ??= standardBindings(this.tree, this.announcer);
    const binding =
      header.interface === undefined ? withMethod(this.standard, header) : this.standard.get(header.interface);
    return node !== undefined || binding?.model.name === Peer.name ? binding : undefined;
  }

  private enqueue(frame: Frame, epoch: number, binding: Binding, method: MethodModel): void {
    const { header } = frame;
    binding.gate!.run((done) => {
      const isServed = this.tree.get(header.path!)?.bindings.get(binding.model.name) === binding;
      if (isServed && epoch === this.link.epoch) this.invoke(frame, epoch, binding, method, done);
      else {
        this.responder.fail(header, epoch, unknownObject(header.path!));
        this.finish(frame.size, done);
      }
      frame.release();
    });
  }

  private invoke(frame: Frame, epoch: number, binding: Binding, method: MethodModel, done: () => void): void {
    const { header, size } = frame;
    const { connection, server } = this.owner;
    let result: unknown;
    try {
      const args = argumentsOf(frame, method);
      result = (binding.implementation[method.key] as Handler)(args, {
        header,
        connection,
        server,
        served: binding.served,
        signal: this.link.signal,
      });
      if (isThenable(result)) {
        this.await(result, header, epoch, method, () => this.finish(size, done));
        return;
      }
    } catch (error) {
      this.responder.fail(header, epoch, error);
      this.finish(size, done);
      return;
    }
    this.responder.succeed(header, epoch, method.output.body, result);
    this.finish(size, done);
  }

  private await(
    result: PromiseLike<unknown>,
    header: Header,
    epoch: number,
    method: MethodModel,
    finish: () => void,
  ): void {
    const promise = Promise.resolve(result);
    if (this.link.scheduler.blocking) {
      promise.catch(ignore);
      throw new ZbusError(
        'UNSUPPORTED',
        'a blocking connection cannot wait for a promise. Make the handler synchronous.',
      );
    }
    promise.then(
      (value) => {
        this.responder.succeed(header, epoch, method.output.body, value);
        finish();
      },
      (error) => {
        this.responder.fail(header, epoch, error);
        finish();
      },
    );
  }

  private finish(size: number, done: () => void): void {
    this.inProgress--;
    this.bytesInProgress -= size;
    done();
    if (this.inProgress === 0) this.onIdle?.();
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
