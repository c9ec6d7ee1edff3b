import type { Driver } from '../driver/driver.js';
import type { Mode } from '../driver/mode.js';
import { checkKeys } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { ObjectManager } from '../fdo/object-manager.js';
import { Semaphore } from '../flow/semaphore.js';
import { modelOf } from '../interface/define.js';
import type { InterfaceDefinition } from '../interface/definition.js';
import type { Link } from '../link/link.js';
import { checkPath } from '../message/envelope.js';
import { Binding } from './binding.js';
import type { Dispatcher } from './dispatcher.js';
import type { Handlers, HandlersThis, Served, ServedCall, ServeOptions } from './handlers.js';
import { type ServedHost, ServedInterface } from './served.js';
import { objectManagerHandlers, STANDARD_INTERFACES } from './standard-interfaces.js';
import { bindingNamed, type ObjectNode, objectsBelow } from './tree.js';

/** The objects that a connection serves. Each has Introspectable, Properties and Peer. `Call` is what handlers get. */
export class ObjectServer<Call, M extends Mode = 'async'> {
  readonly #dispatcher: Dispatcher;
  readonly #host: ServedHost;

  /** @internal */
  constructor(link: Link, driver: Driver, dispatcher: Dispatcher) {
    this.#dispatcher = dispatcher;
    this.#host = {
      link,
      driver,
      announcer: dispatcher.announcer,
      tree: dispatcher.tree,
      remove: (binding) => this.#remove(binding),
    };
  }

  /**
   * Serves an interface at a path, from now on. Throws `ALREADY_SERVED` if the path has that interface, and
   * `INVALID_DEFINITION` if the implementation lacks a member.
   */
  at<const D extends InterfaceDefinition, Own = unknown>(
    path: string,
    definition: D,
    implementation: NoInfer<Handlers<D, Call & ServedCall<D, M>, M>> &
      // Mapped, so that a literal's own fields are inferred before its methods. A class's private ones cannot be.
      ({ [Key in keyof Own]: Own[Key] } | object) &
      ThisType<HandlersThis<D, Call & ServedCall<D, M>, M> & Omit<Own, keyof HandlersThis<D, Call>>>,
    options: ServeOptions = {},
  ): Served<D, M> {
    checkKeys('a served interface', options, ['sequential']);
    // A blocking connection runs all its handlers one at a time anyway.
    const turns = options.sequential === true && !this.#host.driver.blocking ? new Semaphore(1) : undefined;
    return this.#add(new Binding(path, modelOf(definition), implementation, turns)) as Served<D, M>;
  }

  /** Serves ObjectManager at a path: it lists the objects below, and signals as their interfaces come and go. */
  manage(path: string): Served<typeof ObjectManager, M> {
    const { tree, announcer } = this.#dispatcher;
    const handlers = objectManagerHandlers(tree, (error) => this.#host.link.report(error));
    const served = this.#add(new Binding(path, modelOf(ObjectManager), handlers));
    // A client that saw the name before the manager has no other way to learn of these.
    for (const node of objectsBelow(tree.get(path)!))
      for (const binding of node.bindings) announcer.interfaces('added', binding, [path]);
    return served as Served<typeof ObjectManager, M>;
  }

  /** The interface at a path, if it is served there. */
  get<const D extends InterfaceDefinition>(path: string, definition: D): Served<D, M> | undefined {
    const node = this.#dispatcher.tree.get(checkPath(path));
    return bindingNamed(node?.bindings, definition.name)?.served as Served<D, M> | undefined;
  }

  /** Stops serving one interface at a path, or all of them. Objects below stay. Says whether anything was removed. */
  remove(path: string, definition?: InterfaceDefinition): boolean {
    const served = this.#dispatcher.tree.get(checkPath(path))?.bindings ?? [];
    const chosen = served.filter(({ model }) => definition === undefined || model.name === definition.name);
    for (const binding of chosen) this.#remove(binding);
    return chosen.length > 0;
  }

  #add(binding: Binding): object {
    const { tree, announcer } = this.#dispatcher;
    const { path, model } = binding;
    const { name } = model;
    if (
      bindingNamed(tree.get(checkPath(path))?.bindings, name) ||
      STANDARD_INTERFACES.some((standard) => standard.name === name)
    )
      throw new ZbusError('ALREADY_SERVED', `${name} is already served at ${path}`);
    const node = tree.ensure(path);
    binding.served = new ServedInterface(this.#host, binding);
    node.bindings = node.bindings.concat(binding);
    announcer.interfaces('added', binding, managersOf(node));
    return binding.served;
  }

  #remove(binding: Binding): boolean {
    const { tree, announcer } = this.#dispatcher;
    if (!tree.has(binding)) return false;
    const node = tree.get(binding.path)!;
    node.bindings = node.bindings.filter((other) => other !== binding);
    tree.prune(node);
    announcer.interfaces('removed', binding, managersOf(node));
    return true;
  }
}

function managersOf(node: ObjectNode): string[] {
  const managers: string[] = [];
  for (let above = node.parent; above !== undefined; above = above.parent)
    if (bindingNamed(above.bindings, ObjectManager.name)) managers.push(above.path);
  return managers;
}
