import type { Driver } from '../driver/driver.js';
import { ZbusError } from '../errors/zbus-error.js';
import type { PropertyModel, SignalModel } from '../interface/model.js';
import type { Link } from '../link/link.js';
import { discardValue } from '../message/discard-value.js';
import { type Envelope, signalEnvelope } from '../message/envelope.js';
import { NO_REPLY } from '../message/header.js';
import { withTemplate } from '../message/write-message.js';
import type { Announcer } from './announcer.js';
import type { Binding } from './binding.js';
import type { EmitOptions } from './handlers.js';
import type { ObjectTree } from './tree.js';

/** What a served interface uses of its server. */
export interface ServedHost {
  readonly link: Link;
  readonly driver: Driver;
  readonly announcer: Announcer;
  readonly tree: ObjectTree;
  remove(binding: Binding): boolean;
}

/** The program's handle on a binding. Its static type, `Served`, is put on by the server. */
export class ServedInterface {
  readonly path: string;
  readonly #host: ServedHost;
  readonly #binding: Binding;
  #emit: object | undefined;

  constructor(host: ServedHost, binding: Binding) {
    this.path = binding.path;
    this.#host = host;
    this.#binding = binding;
  }

  get emit(): object {
    this.#emit ??= Object.fromEntries(
      [...this.#binding.model.signals.values()].map((signal) => [signal.key, this.#emitter(signal)]),
    );
    return this.#emit;
  }

  changed(...keys: string[]): void {
    const properties = keys.map((key) => this.#property(key));
    if (this.#host.tree.has(this.#binding)) this.#host.announcer.changed(this.#binding, properties);
  }

  remove(): boolean {
    return this.#host.remove(this.#binding);
  }

  [Symbol.dispose](): void {
    this.remove();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.remove();
  }

  #property(key: string): PropertyModel {
    const { model } = this.#binding;
    for (const property of model.properties.values()) if (property.key === key) return property;
    throw new ZbusError('INVALID_ARGUMENT', `${model.name} has no property with the key '${key}'`);
  }

  #emitter({ name: member, args, body }: SignalModel): (first?: unknown, second?: unknown) => unknown {
    const { link, driver, announcer } = this.#host;
    const address = { path: this.path, interface: this.#binding.model.name, member };
    let broadcast: Envelope | undefined;
    return (first, second) => {
      const destination = ((args.length > 0 ? second : (second ?? first)) as EmitOptions | undefined)?.destination;
      broadcast ??= withTemplate(signalEnvelope(address), body.signature);
      const envelope = destination === undefined ? broadcast : signalEnvelope({ ...address, destination });
      announcer.introduce(address.path);
      // Emitting with no connection does not throw, as that would crash a timer. The result rejects instead.
      if (link.outbox.refusal === undefined) link.outbox.send(envelope, NO_REPLY, body, first, false);
      else discardValue(body, first);
      return driver.written(link.outbox);
    };
  }
}
