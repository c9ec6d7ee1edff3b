import { ProtobufError } from '@x/anybuf';
import { isSchema, type Schema } from '@x/sval';
import { describeValue } from '@x/sval/format';
import type { DescriptorSet } from '../descriptors/from-descriptor-set.js';
import type { Extension } from '../extension/define-extension.js';
import { requireName, typeNameOf } from './names.js';

/**
 * The types that an `Any` may hold, and the extensions that a message may have. It is what `fromDescriptorSet` returns,
 * or a list of schemas, extensions and such sets. A listed schema brings the named messages in its fields along.
 */
export type Registry = DescriptorSet | readonly (Schema<unknown, never> | Extension | DescriptorSet)[];

/** Makes something when it is first needed. */
type Later<T> = () => T;

/** What a registry has, by name. The first of two entries with one name counts. */
export class TypeIndex {
  readonly #messages = new Map<string, Later<Schema>>();
  /** By the name of the extended message, a space, and the extension's name or number. */
  readonly #extensions = new Map<string, Later<Extension>>();
  readonly #extended = new Set<string | undefined>();
  /** The listed schemas whose fields have not been searched. */
  readonly #unsearched: Schema[] = [];

  constructor(entries: readonly unknown[]) {
    for (const entry of entries) {
      if (isSchema(entry)) this.#addSchema(entry);
      else if (isSet(entry)) this.#addSet(entry);
      else if (isSchema((entry as Extension | undefined)?.extendee)) this.#addExtension(entry as Extension);
      else {
        const reason = `a registry is a descriptor set, or a list of schemas and extensions, and ${describeValue(entry)} is none of these`;
        throw new ProtobufError('INVALID_ARGUMENT', reason);
      }
    }
  }

  /** The message with a full name. */
  message(name: string): Schema | undefined {
    if (!this.#messages.has(name)) this.#searchFields();
    return this.#messages.get(name)?.();
  }

  /** Whether it has any extension at all. */
  get hasExtensions(): boolean {
    return this.#extended.size > 0;
  }

  /** Whether it has any extension of a message. */
  extends(message: string | undefined): boolean {
    return this.#extended.has(message);
  }

  /** The extension of a message with a full name or a number. That of a message set also goes by its type's name. */
  extension(message: string | undefined, nameOrNumber: string | number): Extension | undefined {
    return this.#extensions.get(extensionKey(message, nameOrNumber))?.();
  }

  #addMessage(name: string, schema: Later<Schema>): void {
    if (!this.#messages.has(name)) this.#messages.set(name, schema);
  }

  #addKeys(message: string, keys: readonly (string | number | undefined)[], extension: Later<Extension>): void {
    this.#extended.add(message);
    for (const each of keys) {
      const key = each === undefined ? undefined : extensionKey(message, each);
      if (key !== undefined && !this.#extensions.has(key)) this.#extensions.set(key, extension);
    }
  }

  #addSchema(schema: Schema): void {
    if (isEnum(schema)) return;
    this.#addMessage(requireName(schema, 'a registry'), () => schema);
    this.#unsearched.push(schema);
  }

  #addExtension(extension: Extension): void {
    const { extendee, name, number, field, isMessageSet } = extension;
    const typeName = isMessageSet ? typeNameOf(field.node.kind === 'option' ? field.node.inner : field) : undefined;
    this.#addKeys(requireName(extendee, 'an extension'), [name, number, typeName], () => extension);
    this.#unsearched.push(field);
  }

  #addSet(set: DescriptorSet): void {
    // The files of a set that an older copy of this package made have no extensions.
    for (const { declarations, extensions = [] } of set.files) {
      for (const { kind, fullName } of declarations) {
        if (kind === 'message') this.#addMessage(fullName, () => set.message(fullName) as Schema);
      }
      for (const { fullName, extendee, field } of extensions) {
        const typeName = extendee.isMessageSet && typeof field.type !== 'string' ? field.type.fullName : undefined;
        this.#addKeys(extendee.fullName, [fullName, field.number, typeName], () => set.extension(fullName));
      }
    }
  }

  #searchFields(): void {
    const reached = new Set(this.#unsearched.splice(0));
    const seen = new Set<unknown>();
    for (const schema of reached) {
      if (seen.has(schema.node)) continue;
      seen.add(schema.node);
      const name = schema.node.kind === 'record' ? schema.node.name : undefined;
      if (name !== undefined) this.#addMessage(name, () => schema);
      for (const child of schemasIn(schema)) reached.add(child);
    }
  }
}

const extensionKey = (message: string | undefined, id: string | number): string => `${message} ${typeof id} ${id}`;

function isSet(entry: unknown): entry is DescriptorSet {
  return Array.isArray((entry as DescriptorSet | undefined)?.files) && 'message' in (entry as object);
}

function isEnum({ node }: Schema): boolean {
  return node.kind === 'custom' ? isEnum(node.inner) : node.kind === 'enum';
}

function schemasIn({ node }: Schema): Schema[] {
  if (node.kind === 'lazy') return [node.resolve()];
  if (node.kind === 'seq') return [node.element];
  if (node.kind === 'map') return [node.key, node.value];
  if ('inner' in node) return [node.inner];
  return ('fields' in node ? node.fields : 'cases' in node ? node.cases : []).map(({ schema }) => schema);
}

const NONE: Registry = [];
const indexes = new WeakMap<object, { readonly entries: readonly unknown[]; readonly index: TypeIndex }>();

/** The index of a registry. That of a list is made again if the list has changed. */
export function indexOf(registry: Registry = NONE): TypeIndex {
  const entries: readonly unknown[] = Array.isArray(registry) ? registry : [registry];
  const known = indexes.get(registry);
  if (known?.entries.length === entries.length && known.entries.every((entry, at) => entry === entries[at])) {
    return known.index;
  }
  const index = new TypeIndex(entries);
  indexes.set(registry, { entries: [...entries], index });
  return index;
}
