import { checkKeys, invalidArgument } from '../errors/invalid-argument.js';
import type { PropertyModel, SignalModel } from '../interface/model.js';
import { discardValue } from '../message/discard-value.js';
import { type Envelope, signalEnvelope } from '../message/envelope.js';
import { NO_REPLY } from '../message/header.js';
import { withTemplate } from '../message/write-message.js';
import type { Announcer } from './announcer.js';
import type { PropertySource } from './binding.js';
import type { ServerHost } from './call.js';
import type { ChangeOptions, EmitOptions } from './handlers.js';

/** What a served interface uses of its server or subtree. */
export interface ServedHost {
  readonly connection: ServerHost;
  readonly announcer: Announcer;
  isServed(source: PropertySource): boolean;
  remove(source: PropertySource): boolean;
}

/** The program's handle on an interface at a path. Its static type, `Served`, is put on by the server. */
export class ServedInterface {
  readonly path: string;
  readonly #host: ServedHost;
  readonly #source: PropertySource;
  #emit: object | undefined;

  constructor(host: ServedHost, source: PropertySource) {
    this.path = source.path;
    this.#host = host;
    this.#source = source;
  }

  get emit(): object {
    this.#emit ??= Object.fromEntries(
      [...this.#source.model.signals.values()].map((signal) => [signal.key, this.#emitter(signal)]),
    );
    return this.#emit;
  }

  changed(...keys: (string | ChangeOptions)[]): void {
    const options = typeof keys.at(-1) === 'object' ? (keys.pop() as ChangeOptions) : {};
    checkKeys('changed', options, ['immediate']);
    const properties = keys.map((key) => this.#property(key as string));
    if (this.#host.isServed(this.#source)) this.#host.announcer.changed(this.#source, properties, options.immediate);
  }

  remove(): boolean {
    return this.#host.remove(this.#source);
  }

  [Symbol.dispose](): void {
    this.remove();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.remove();
  }

  #property(key: string): PropertyModel {
    const model = this.#source.model.declared ?? this.#source.model;
    for (const property of model.properties.values()) if (property.key === key) return property;
    throw invalidArgument(`${model.name} has no property with the key '${key}'`);
  }

  #emitter({ name: member, args, body }: SignalModel): (first?: unknown, second?: unknown) => unknown {
    const { announcer, connection } = this.#host;
    const { link, driver } = connection;
    const address = { path: this.path, interface: this.#source.model.name, member };
    let broadcast: Envelope | undefined;
    return (first, second) => {
      const destination = ((args.length > 0 ? second : (second ?? first)) as EmitOptions | undefined)?.destination;
      broadcast ??= withTemplate(signalEnvelope(address), body.signature);
      const envelope = destination === undefined ? broadcast : signalEnvelope({ ...address, destination });
      announcer.introduce(address.path);
      const { gate } = link.calls;
      if (gate !== undefined) {
        const sending = driver.run(gate.signal(envelope, body, first)) as Promise<void>;
        // The program need not await it, so what would have been thrown on an open connection is reported.
        sending.catch((error) => link.calls.gate === undefined && link.reportUnlessGone(error));
        return sending;
      }
      // Emitting with no connection does not throw, as that would crash a timer. The result rejects instead.
      if (link.outbox.refusal === undefined) link.outbox.send(envelope, NO_REPLY, body, first, false);
      else discardValue(body, first);
      return driver.written(link.outbox);
    };
  }
}
