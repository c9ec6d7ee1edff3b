import type { Flow } from '../flow/task.js';
import type { InterfaceModel } from '../interface/model.js';
import type { Binding } from './binding.js';

/** A subtree: it finds the objects of one interface on demand. */
export interface ObjectResolver {
  readonly model: InterfaceModel;
  resolve(path: string): Flow<Binding | undefined>;
  children(path: string): Flow<string[]>;
}

/** A path that has interfaces, or objects below it. There is one for each served object, so it is kept small. */
export interface ObjectNode {
  readonly path: string;
  readonly parent: ObjectNode | undefined;
  /** The array is replaced, never changed, so a loop over it may add and remove interfaces. */
  bindings: readonly Binding[];
  children: Set<ObjectNode> | undefined;
  /** The subtrees that start here. */
  subtrees: readonly ObjectResolver[] | undefined;
}

/** The served objects by path. The root is always there. */
export class ObjectTree {
  readonly #root = emptyNode('/', undefined);
  readonly #nodes = new Map([['/', this.#root]]);
  #subtreeCount = 0;

  get isEmpty(): boolean {
    return isUnused(this.#root);
  }

  get(path: string): ObjectNode | undefined {
    return this.#nodes.get(path);
  }

  has(binding: Binding): boolean {
    return this.#nodes.get(binding.path)?.bindings.includes(binding) === true;
  }

  addSubtree(path: string, subtree: ObjectResolver): void {
    const node = this.ensure(path);
    node.subtrees = [...(node.subtrees ?? []), subtree];
    this.#subtreeCount++;
  }

  removeSubtree(path: string, subtree: ObjectResolver): boolean {
    const node = this.#nodes.get(path);
    if (!node?.subtrees?.includes(subtree)) return false;
    node.subtrees = node.subtrees.filter((other) => other !== subtree);
    this.#subtreeCount--;
    this.prune(node);
    return true;
  }

  /** The subtrees that `path` is in, the nearest first. */
  subtreesOver(path: string): readonly ObjectResolver[] {
    const found: ObjectResolver[] = [];
    if (this.#subtreeCount === 0) return found;
    // From the root down, so that a long path from the wire costs no more than the tree is deep.
    for (let node: ObjectNode | undefined = this.#root; node !== undefined; ) {
      if (node.subtrees !== undefined) found.unshift(...node.subtrees);
      if (node.path === path) break;
      const end = path.indexOf('/', node.path.length + 1);
      node = this.#nodes.get(end < 0 ? path : path.slice(0, end));
    }
    return found;
  }

  /** The node at `path`. It is made if need be, with those above it. */
  ensure(path: string): ObjectNode {
    const missing: string[] = [];
    let node = this.#nodes.get(path);
    for (let above = path; node === undefined; node = this.#nodes.get(above)) {
      missing.push(above);
      above = parentOf(above);
    }
    for (const below of missing.reverse()) {
      const child = emptyNode(below, node);
      node.children ??= new Set();
      node.children.add(child);
      this.#nodes.set(below, child);
      node = child;
    }
    return node;
  }

  /** Removes `node`, and those above it, as far as they have become empty. */
  prune(node: ObjectNode): void {
    for (let at = node; at.parent !== undefined && isUnused(at); at = at.parent) {
      at.parent.children!.delete(at);
      this.#nodes.delete(at.path);
    }
  }
}

function emptyNode(path: string, parent: ObjectNode | undefined): ObjectNode {
  return { path, parent, bindings: [], children: undefined, subtrees: undefined };
}

export function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/')) || '/';
}

function isUnused({ bindings, children, subtrees }: ObjectNode): boolean {
  return bindings.length === 0 && !children?.size && !subtrees?.length;
}

/** The binding of the interface with this name. */
export function bindingNamed(bindings: readonly Binding[] | undefined, name: string): Binding | undefined {
  if (bindings !== undefined) for (const binding of bindings) if (binding.model.name === name) return binding;
  return undefined;
}

/** The nodes below `node` that have interfaces, parents first. */
export function objectsBelow(node: ObjectNode): ObjectNode[] {
  const below = [...(node.children ?? [])];
  for (const each of below) for (const child of each.children ?? []) below.push(child);
  return below.filter((each) => each.bindings.length > 0);
}
