import type { Binding } from './binding.js';

/** A path that has interfaces, or objects below it. */
export interface ObjectNode {
  readonly path: string;
  readonly parent: ObjectNode | undefined;
  /** By interface name. */
  readonly bindings: Map<string, Binding>;
  /** By last element. */
  readonly children: Map<string, ObjectNode>;
}

function lastElement(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The served objects by path. The root is always there. */
export class ObjectTree {
  private readonly root: ObjectNode = { path: '/', parent: undefined, bindings: new Map(), children: new Map() };
  private readonly nodes = new Map([['/', this.root]]);

  get isEmpty(): boolean {
    return this.nodes.size === 1 && this.root.bindings.size === 0;
  }

  get(path: string): ObjectNode | undefined {
    return this.nodes.get(path);
  }

  /** The node at `path`, made if need be, with those above it. */
  ensure(path: string): ObjectNode {
    const missing: string[] = [];
    let node = this.nodes.get(path);
    for (let above = path; node === undefined; node = this.nodes.get(above)) {
      missing.push(above);
      above = above.slice(0, above.lastIndexOf('/')) || '/';
    }
    for (const below of missing.reverse()) {
      const child: ObjectNode = { path: below, parent: node, bindings: new Map(), children: new Map() };
      node.children.set(lastElement(below), child);
      this.nodes.set(below, child);
      node = child;
    }
    return node;
  }

  /** Removes `node`, and those above it, as far as they have become empty. */
  prune(node: ObjectNode): void {
    for (let at = node; at.parent !== undefined && at.bindings.size === 0 && at.children.size === 0; at = at.parent) {
      at.parent.children.delete(lastElement(at.path));
      this.nodes.delete(at.path);
    }
  }
}

/** The nodes below `node` that have interfaces, parents first. */
export function objectsBelow(node: ObjectNode): ObjectNode[] {
  const below = [...node.children.values()];
  for (const each of below) for (const child of each.children.values()) below.push(child);
  return below.filter((each) => each.bindings.size > 0);
}
