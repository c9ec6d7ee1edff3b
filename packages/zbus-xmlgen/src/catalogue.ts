import { type InterfaceInfo, type NodeInfo, XmlError } from '@x/zbus-xml';

/** Nearly every object has these, and `@x/zbus` exports their definitions. */
const STANDARD = /^org\.freedesktop\.DBus\.(Peer|Introspectable|Properties|ObjectManager)$/;

const KINDS = ['methods', 'signals', 'properties'] as const;

/** An interface, with all members that any of its occurrences has. */
export interface CatalogueEntry {
  readonly info: InterfaceInfo;
  /** The path of the object that has it, if there is exactly one and its path is known. */
  readonly path: string | undefined;
}

interface Gathered {
  info: InterfaceInfo;
  path: string | undefined;
  /** Each member as JSON, so that the many objects of one kind add nothing to the first. */
  readonly members: Set<string>;
}

/** Whether a name fits a pattern in which `*` stands for any text. */
function fits(name: string, pattern: string): boolean {
  const [first, ...parts] = pattern.split('*');
  const last = parts.pop();
  if (last === undefined) return name === first;
  let at = name.startsWith(first!) ? first!.length : Number.POSITIVE_INFINITY;
  for (const part of parts) {
    const found = name.indexOf(part, at);
    at = found < 0 ? Number.POSITIVE_INFINITY : Math.max(found, at) + part.length;
  }
  return at <= name.length - last.length && name.endsWith(last);
}

/** The chosen interfaces of any number of documents or objects, each once, in the order that they were met. */
export class Catalogue {
  readonly #patterns: readonly string[] | undefined;
  readonly #gathered = new Map<string, Gathered>();
  readonly #passedOver = new Set<string>();

  /** With no patterns, it takes every interface but the standard ones. Those are taken only by their whole names. */
  constructor(patterns: readonly string[] | undefined) {
    this.#patterns = patterns;
  }

  wants(name: string): boolean {
    if (STANDARD.test(name)) return this.#patterns?.includes(name) ?? false;
    return this.#patterns?.some((pattern) => fits(name, pattern)) ?? true;
  }

  /** Adds the interfaces of a node, whose path may be known, and those of the nodes inside it. */
  add(node: NodeInfo, path?: string): void {
    for (const info of node.interfaces) {
      if (this.wants(info.name)) this.#merge(info, path);
      else this.#passedOver.add(info.name);
    }
    for (const child of node.nodes) this.add(child);
  }

  /** Throws `NOT_FOUND` if there is nothing, or a pattern found nothing. */
  entries(): CatalogueEntry[] {
    const names = [...this.#gathered.keys()];
    const unmatched = this.#patterns?.find((pattern) => !names.some((name) => fits(name, pattern)));
    if (unmatched !== undefined) {
      const others = [...names, ...this.#passedOver].filter((name) => !STANDARD.test(name));
      const list = others.slice(0, 20).join(', ') + (others.length > 20 ? ` and ${others.length - 20} more` : '');
      throw new XmlError('NOT_FOUND', `no interface matches ${unmatched}${list && `. There is ${list}.`}`);
    }
    if (names.length === 0)
      throw new XmlError('NOT_FOUND', `found no interface${this.#passedOver.size > 0 ? ' but the standard ones' : ''}`);
    return [...this.#gathered.values()];
  }

  #merge(info: InterfaceInfo, path: string | undefined): void {
    let gathered = this.#gathered.get(info.name);
    if (gathered === undefined) {
      gathered = { info: { ...info, methods: [], signals: [], properties: [] }, path, members: new Set() };
      this.#gathered.set(info.name, gathered);
    }
    if (gathered.path !== path) gathered.path = undefined;
    if (gathered.info.doc === undefined && info.doc !== undefined) gathered.info = { ...gathered.info, doc: info.doc };
    for (const kind of KINDS) {
      for (const member of info[kind]) {
        const identity = kind + JSON.stringify(member);
        if (!gathered.members.has(identity)) (gathered.info[kind] as unknown[]).push(member);
        gathered.members.add(identity);
      }
    }
  }
}
