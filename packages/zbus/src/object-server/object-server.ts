import type { Mode } from '../driver/mode.js';
import { checkKeys } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { ObjectManager } from '../fdo/object-manager.js';
import { Semaphore } from '../flow/semaphore.js';
import { modelOf } from '../interface/define.js';
import type { InterfaceDefinition } from '../interface/definition.js';
import type { InterfaceModel } from '../interface/model.js';
import { checkPath } from '../message/envelope.js';
import { Binding } from './binding.js';
import type { Dispatcher } from './dispatcher.js';
import type { AnyFields, Handlers, HandlersThis, HandlersWith, Served, ServedCall, ServeOptions } from './handlers.js';
import type { MiddlewareHandle, MiddlewareOf } from './middleware.js';
import { type ServedHost, ServedInterface } from './served.js';
import { objectManagerHandlers, STANDARD_INTERFACES } from './standard-interfaces.js';
import { type ServedSubtree, Subtree, type SubtreeOptions } from './subtree.js';
import { bindingNamed, type ObjectNode, objectsBelow } from './tree.js';

/** The objects that a connection serves. Each has Introspectable, Properties and Peer. `Call` is what handlers get. */
export class ObjectServer<Call, M extends Mode = 'async'> {
  readonly #dispatcher: Dispatcher;
  readonly #host: ServedHost;

  /** @internal */
  constructor(dispatcher: Dispatcher) {
    this.#dispatcher = dispatcher;
    this.#host = {
      connection: dispatcher.host,
      announcer: dispatcher.announcer,
      isServed: (binding: Binding) => dispatcher.tree.has(binding),
      remove: (binding: Binding) => this.#remove(binding),
    };
  }

  /**
   * Serves an interface at a path, from now on. Throws `ALREADY_SERVED` if the path has that interface, and
   * `INVALID_DEFINITION` if the implementation lacks a member. A call of something that is not served, or with arguments
   * of other types, is answered with `UnknownObject`, `UnknownInterface`, `UnknownMethod` or `InvalidArgs`.
   *
   * @example
   * ```ts
   * import { Connection, defineInterface } from '@x/zbus';
   *
   * const Greeter = defineInterface({ name: 'org.example.Greeter1', methods: { greet: { in: { name: 's' }, out: 's' } } });
   * const connection = await Connection.session();
   * connection.objectServer.at('/org/example/Greeter', Greeter, { greet: ({ name }) => `Hello ${name}!` });
   * await connection.requestName('org.example.Greeter');
   * ```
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
    const turns = options.sequential === true && !this.#host.connection.driver.blocking ? new Semaphore(1) : undefined;
    return this.#add(new Binding(path, modelOf(definition), implementation, turns)) as Served<D, M>;
  }

  /**
   * Serves an interface at a path and at every path below it, with objects that `resolve` finds for each call, so that
   * they take no memory in between. Where `at` serves the same interface it wins, and then the nearest subtree that has
   * an object. An ObjectManager does not list these objects. Throws `ALREADY_SERVED` if a subtree of this interface
   * starts at the path.
   *
   * @example
   * ```ts
   * import { Connection, defineInterface } from '@x/zbus';
   *
   * const Row = defineInterface({ name: 'org.example.Row', properties: { text: { type: 's' } } });
   * const table = new Map([['/rows/r1', { text: 'first' }]]);
   *
   * const connection = await Connection.session();
   * const rows = connection.objectServer.subtree('/rows', Row, {
   *   resolve: (path) => table.get(path),
   *   children: (path) => (path === '/rows' ? ['r1'] : []),
   * });
   * table.set('/rows/r1', { text: 'edited' });
   * rows.at('/rows/r1').changed('text');
   * ```
   */
  subtree<const D extends InterfaceDefinition>(
    path: string,
    definition: D,
    options: NoInfer<SubtreeOptions<HandlersWith<D, Call & ServedCall<D, M>, M, AnyFields>, M>>,
  ): ServedSubtree<D, M> {
    const { tree } = this.#dispatcher;
    const model = modelOf(definition);
    checkFree(model.name, path, tree.get(checkPath(path))?.subtrees);
    const subtree = new Subtree(this.#host, tree, path, model, options as SubtreeOptions<object>);
    tree.addSubtree(path, subtree);
    return subtree.handle() as never;
  }

  /**
   * Adds middleware, which runs around every method and around every property read or write that a caller asks for, in
   * order of registration. It returns what `next()` returns, or another result, or refuses by throwing a `DBusError`. A
   * refused read is left out of `GetAll` and `GetManagedObjects`.
   *
   * `Introspect`, `Ping` and `GetManagedObjects` count as methods. On a sequential interface, middleware runs within the
   * call's turn. Signals pass no middleware, so anybody on the bus can see the values in `PropertiesChanged` and
   * `InterfacesAdded`; nor do the calls that the program answers itself from `messages`.
   *
   * @example
   * ```ts
   * import { Connection, DBusError, StandardError } from '@x/zbus';
   *
   * const connection = await Connection.system();
   * connection.objectServer.use(async (call, next) => {
   *   if (call.kind === 'set' && (await call.credentials()).uid !== 0)
   *     throw new DBusError(StandardError.AccessDenied, `Only root may set ${call.member}`);
   *   return next();
   * });
   * ```
   */
  use(middleware: MiddlewareOf<Call, M>): MiddlewareHandle {
    return this.#dispatcher.middleware.add(middleware as never);
  }

  /** Serves ObjectManager at a path: it lists the objects below, and signals as their interfaces come and go. */
  manage(path: string): Served<typeof ObjectManager, M> {
    const { tree, announcer } = this.#dispatcher;
    const handlers = objectManagerHandlers(this.#dispatcher);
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
    checkFree(model.name, path, tree.get(checkPath(path))?.bindings);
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

function checkFree(name: string, path: string, served: readonly { readonly model: InterfaceModel }[] = []): void {
  if (served.some(({ model }) => model.name === name) || STANDARD_INTERFACES.some((standard) => standard.name === name))
    throw new ZbusError('ALREADY_SERVED', `${name} is already served at ${path}`);
}

function managersOf(node: ObjectNode): string[] {
  const managers: string[] = [];
  for (let above = node.parent; above !== undefined; above = above.parent)
    if (bindingNamed(above.bindings, ObjectManager.name)) managers.push(above.path);
  return managers;
}
