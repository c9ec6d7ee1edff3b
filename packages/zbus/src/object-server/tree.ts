import type { Binding } from './binding.js';

/** A path that has interfaces, or objects below it. There is one for each served object, so it is kept small. */
export interface ObjectNode {
  readonly path: string;
  readonly parent: ObjectNode | undefined;
  /** The array is replaced, never changed, so a loop over it may add and remove interfaces. */
  bindings: readonly Binding[];
  children: Set<ObjectNode> | undefined;
}

/** The served objects by path. The root is always there. */
export class ObjectTree {
  private readonly root: ObjectNode = { path: '/', parent: undefined, bindings: [], children: undefined };
  private readonly nodes = new Map([['/', this.root]]);

  get isEmpty(): boolean {
    return this.nodes.size === 1 && this.root.bindings.length === 0;
  }

  get(path: string): ObjectNode | undefined {
    return this.nodes.get(path);
  }

  has(binding: Binding): boolean {
    return this.nodes.get(binding.path)?.bindings.includes(binding) === true;
  }

  /** The node at `path`. It is made if need be, with those above it. */
  ensure(path: string): ObjectNode {
    const missing: string[] = [];
    let node = this.nodes.get(path);
    for (let above = path; node === undefined; node = this.nodes.get(above)) {
      missing.push(above);
      above = above.slice(0, above.lastIndexOf('/')) || '/';
    }
    for (const below of missing.reverse()) {
      const child: ObjectNode = { path: below, parent: node, bindings: [], children: undefined };
      node.children ??= new Set();
      node.children.add(child);
      this.nodes.set(below, child);
      node = child;
    }
    return node;
  }

  /** Removes `node`, and those above it, as far as they have become empty. */
  prune(node: ObjectNode): void {
    for (let at = node; at.parent !== undefined && at.bindings.length === 0 && !at.children?.size; at = at.parent) {
      at.parent.children!.delete(at);
      this.nodes.delete(at.path);
    }
  }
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
