import type { Answer, Mode } from '../driver/mode.js';
import { checkKeys, invalidArgument } from '../errors/invalid-argument.js';
import type { Flow } from '../flow/task.js';
import type { InterfaceDefinition } from '../interface/definition.js';
import type { InterfaceModel } from '../interface/model.js';
import { checkPath } from '../message/envelope.js';
import { Binding, type PropertySource } from './binding.js';
import { outcomeOf } from './call.js';
import type { Served } from './handlers.js';
import { type ServedHost, ServedInterface } from './served.js';
import { bindingNamed, type ObjectNode, type ObjectResolver, type ObjectTree } from './tree.js';

/** How the objects of a subtree are found. Both functions get whole paths: the subtree's own, and any below it. */
export interface SubtreeOptions<Implementation, M extends Mode = 'async'> {
  /**
   * Returns the implementation of the object at `path`, or `undefined` if there is none. It is called for each message,
   * ahead of any middleware, and its result is not kept. It may throw a `DBusError`, as a handler may.
   */
  resolve(path: string): Answer<M, Implementation | undefined>;
  /** Returns the path elements that introspection lists below `path`. Without it, objects answer but are not listed. */
  children?(path: string): Answer<M, Iterable<string>>;
}

/** One interface that is being served at a path and all paths below it. */
export interface ServedSubtree<D extends InterfaceDefinition, M extends Mode = 'async'> extends Disposable {
  /** Where the subtree starts. */
  readonly path: string;
  /** The object at a path of the subtree, to signal from. `changed` resolves it to read the new values. */
  at(path: string): Pick<Served<D, M>, 'path' | 'emit' | 'changed'>;
  /** Stops serving the subtree. Calls in progress finish. Returns `false` if it was removed already. */
  remove(): boolean;
}

/** An interface whose objects are made on demand, and dropped after each call. */
export class Subtree implements ObjectResolver {
  readonly model: InterfaceModel;
  readonly #path: string;
  readonly #options: SubtreeOptions<object>;
  readonly #tree: ObjectTree;
  readonly #host: ServedHost;

  constructor(
    host: ServedHost,
    tree: ObjectTree,
    path: string,
    model: InterfaceModel,
    options: SubtreeOptions<object>,
  ) {
    // An instance of a class may have fields of its own.
    if (options?.constructor === Object) checkKeys('a subtree', options, ['resolve', 'children']);
    if (typeof options?.resolve !== 'function' || !['function', 'undefined'].includes(typeof options.children))
      throw invalidArgument('a subtree takes the function resolve, and optionally the function children');
    this.#path = path;
    this.model = model;
    this.#options = options;
    this.#tree = tree;
    const isServed = (object: PropertySource): boolean =>
      tree.get(path)?.subtrees?.includes(this) === true && !bindingNamed(tree.get(object.path)?.bindings, model.name);
    this.#host = { ...host, isServed, remove: () => false };
  }

  *resolve(path: string): Flow<Binding | undefined> {
    const implementation = yield* outcomeOf(this.#host.connection, this.#options.resolve(path));
    if (implementation === undefined || implementation === null) return undefined;
    const binding = new Binding(path, this.model, implementation);
    binding.served = new ServedInterface(this.#host, binding);
    return binding;
  }

  *children(path: string): Flow<string[]> {
    const listed = (yield* outcomeOf(this.#host.connection, this.#options.children?.(path))) ?? [];
    const elements = typeof listed === 'string' ? [[listed]] : [...(listed as Iterable<unknown>)];
    for (const element of elements)
      if (typeof element !== 'string' || !/^\w+$/.test(element))
        throw invalidArgument(
          `children('${path}') must list path elements, of letters, digits and _, but gave ${JSON.stringify(element)}. See escapePathElement.`,
        );
    return elements as string[];
  }

  /** The program's handle. */
  handle(): ServedSubtree<InterfaceDefinition> {
    const { model } = this;
    const root = this.#path;
    const remove = (): boolean => this.#tree.removeSubtree(root, this);
    const at = (path: string): never => {
      if (checkPath(path) !== root && root !== '/' && !path.startsWith(`${root}/`))
        throw invalidArgument(`${path} is not in the subtree ${root}`);
      return new ServedInterface(this.#host, { path, model, resolve: () => this.resolve(path) }) as never;
    };
    return { path: root, at, remove, [Symbol.dispose]: remove };
  }
}

/**
 * Puts together the object at `path` for one call: the interfaces served with `at`, and those that subtrees have there.
 * It stops once it has the `wanted` interface.
 */
export function* resolveObject(tree: ObjectTree, path: string, wanted: string | undefined): Flow<ObjectNode> {
  const node = tree.get(path);
  const bindings = [...(node?.bindings ?? [])];
  const isWanted = ({ model }: ObjectResolver): number => Number(model.name === wanted);
  for (const subtree of [...tree.subtreesOver(path)].sort((a, b) => isWanted(b) - isWanted(a))) {
    if (wanted !== undefined && bindingNamed(bindings, wanted)) break;
    const binding = bindingNamed(bindings, subtree.model.name) ? undefined : yield* subtree.resolve(path);
    if (binding !== undefined) bindings.push(binding);
  }
  return { path, parent: undefined, bindings, children: node?.children, subtrees: undefined };
}
