import { FIRST_ELEMENTS, UNKNOWN_FIELDS } from '../decode/memory.js';
import { keyStep } from '../error-path.js';
import type { Extension } from '../extension/define-extension.js';
import { holderOf } from '../extension/holder.js';
import { requireType } from '../reflect/any-type.js';
import { attachExtensions, viewOfExtension } from '../reflect/extensions.js';
import { MemoryBudget } from '../reflect/memory.js';
import type { ReadSettings } from '../reflect/options.js';
import { encodePlain } from '../reflect/plain.js';
import type { EnumView, ValueType } from '../reflect/value-type.js';
import { type FieldView, type MessageView, viewOfSchema } from '../reflect/view.js';
import { readInteger, readScalar } from './scalars.js';
import { detached, Scanner } from './scanner.js';
import { eachField, eachValue, openMessage, readFieldName, skipField } from './syntax.js';
import type { Trail } from './trail.js';

/** A message that is being read. */
interface Draft {
  readonly view: MessageView;
  readonly values: Map<FieldView, unknown>;
  extensions?: Map<Extension, FieldView>;
}

/** Stands for the name of an enum that the schema does not have, where the caller chose to ignore that. */
const IGNORED = /* @__PURE__ */ Symbol('ignored');

/** A name from the text, for an error. */
const shown = (name: string): string => (name.length > 200 ? `${name.slice(0, 200)}…` : name);

/** Reads the text format into plain values. */
export class Reader {
  readonly scanner: Scanner;
  readonly #settings: ReadSettings;
  readonly #trail: Trail;
  readonly #budget: MemoryBudget;
  /** How many more levels of messages may nest. */
  #room: number;

  constructor(text: string, settings: ReadSettings, trail: Trail) {
    this.scanner = new Scanner(text);
    this.#settings = settings;
    this.#trail = trail;
    this.#budget = new MemoryBudget(settings.maxDecodedBytes);
    this.#room = settings.maxDepth;
  }

  /** Reads fields up to `close`, or up to the end of the text, as a plain message. */
  message(view: MessageView, close?: string): unknown {
    const draft: Draft = { view, values: new Map() };
    eachField(this.scanner, close, () => this.#field(draft));
    let message = view.create();
    const holders = draft.extensions && new Map<Extension, unknown>();
    for (const [extension, field] of draft.extensions ?? []) {
      if (!draft.values.has(field)) continue;
      holders!.set(extension, field.set(viewOfExtension(extension).holder.create(), draft.values.get(field)));
      draft.values.delete(field);
    }
    for (const [field, value] of draft.values) message = field.set(message, value);
    if (holders) attachExtensions(message, holders);
    return message;
  }

  #field(draft: Draft): void {
    const { scanner } = this;
    const { view } = draft;
    const start = scanner.offset;
    const name = readFieldName(scanner);
    const inBrackets = name[0] === '[' ? name.slice(1, -1) : undefined;
    const field = view.fieldNamed(name);
    const extension = inBrackets && view.message.keepsUnknown && this.#settings.index.extension(view.name, inBrackets);
    if (field) this.#occurrence(draft, field, start);
    else if (extension) this.#extension(draft, extension, start);
    else if (view.wellKnown === 'Any' && inBrackets?.includes('/')) this.#expandedAny(draft, inBrackets, start);
    else if (this.#settings.ignoresUnknown || view.reserved.has(name)) skipField(scanner, this.#room);
    // A word with no value after it may be the rest of a secret, so it is reported as a token.
    else if (!/[:{<[]/.test(scanner.next ?? '')) throw scanner.unexpected('a field with its value', start);
    else throw scanner.error('INVALID_VALUE', noSuchField(view, shown(name)), start);
  }

  #extension(draft: Draft, extension: Extension, start: number): void {
    const { field } = viewOfExtension(extension);
    if (!draft.extensions) this.#spend(UNKNOWN_FIELDS);
    draft.extensions ??= new Map();
    draft.extensions.set(extension, field);
    this.#trail.within(holderOf(extension), () => this.#occurrence(draft, field, start));
  }

  #expandedAny({ view, values }: Draft, url: string, start: number): void {
    const { scanner } = this;
    if (values.size > 0) throw scanner.error('INVALID_VALUE', 'the Any has a type or a value already', start);
    const schema = scanner.placing(start, () => requireType(this.#settings.index, url));
    scanner.take(':');
    const depth = this.#trail.enter([`[${url}]`], start);
    const bytes = this.#trail.within(schema, () => encodePlain(schema, this.#nested(viewOfSchema(schema))));
    this.#trail.leave(depth);
    values.set(view.fields[0]!, detached(url)).set(view.fields[1]!, bytes);
  }

  /** Reads what follows the name of a field. */
  #occurrence({ values }: Draft, field: FieldView, start: number): void {
    const { scanner } = this;
    const { shape, type } = field;
    const depth = this.#trail.enter(field.steps, start);
    if (!scanner.take(':') && shape !== 'map' && type.kind !== 'message') throw scanner.unexpected('a colon');
    if (shape === 'single') {
      const rival = values.has(field)
        ? field
        : field.oneof && [...values.keys()].find(({ oneof }) => oneof === field.oneof);
      if (rival) throw scanner.error('INVALID_VALUE', givenTwice(field, rival), start);
      // A message's own size counts its fields that are always there.
      const value = this.#value(type, field.presence === 'implicit' ? 0 : type.size);
      if (value !== IGNORED) values.set(field, value);
    } else {
      if (!values.has(field)) {
        this.#spend(FIRST_ELEMENTS);
        values.set(field, shape === 'map' ? new Map() : []);
      }
      const all = values.get(field);
      eachValue(scanner, () => (all instanceof Map ? this.#entry(field, all) : this.#element(type, all as unknown[])));
    }
    this.#trail.leave(depth);
  }

  #element(type: ValueType, elements: unknown[]): void {
    const depth = this.#trail.enter([elements.length], this.scanner.offset);
    const value = this.#value(type, type.size);
    if (value !== IGNORED) elements.push(value);
    this.#trail.leave(depth);
  }

  /** Reads an entry of a map. A missing key or value is its zero, and of two entries with one key the last counts. */
  #entry({ keyType, type }: FieldView, map: Map<unknown, unknown>): void {
    const { scanner } = this;
    const entry: { key?: unknown; value?: unknown } = {};
    this.#spend(keyType!.size + type.size);
    eachField(scanner, openMessage(scanner, this.#room--), () => {
      const start = scanner.offset;
      const name = readFieldName(scanner);
      if (name !== 'key' && name !== 'value') {
        if (this.#settings.ignoresUnknown) return skipField(scanner, this.#room);
        throw scanner.unexpected('key or value', start, 'INVALID_VALUE');
      }
      if (name in entry) throw scanner.error('INVALID_VALUE', `the entry has its ${name} twice`, start);
      const ownType = name === 'key' ? keyType! : type;
      const depth = this.#trail.enter([keyStep(entry.key, map.size)], start);
      if (!scanner.take(':') && ownType.kind !== 'message') throw scanner.unexpected('a colon');
      entry[name] = this.#value(ownType, 0);
      this.#trail.leave(depth);
    });
    this.#room++;
    if (entry.value !== IGNORED) map.set(entry.key ?? keyType!.zero(), entry.value ?? type.zero());
  }

  #value(type: ValueType, size: number): unknown {
    this.#spend(size);
    if (type.kind === 'message') return this.#nested(type.view());
    if (type.kind === 'enum') return this.#enum(type);
    return type.fromProto(readScalar(this.scanner, type.type));
  }

  #nested(view: MessageView): unknown {
    const message = this.message(view, openMessage(this.scanner, this.#room--));
    this.#room++;
    return message;
  }

  #enum(type: EnumView): unknown {
    const { scanner } = this;
    const start = scanner.offset;
    if (!/[\w-]/.test(scanner.next ?? ''))
      throw scanner.unexpected(`a value of ${type.name ?? 'the enum'}`, start, 'INVALID_VALUE');
    const name = scanner.name();
    const value = name === undefined ? type.byNumber(readInteger(scanner, 'int32') as number) : type.byName(name);
    if (typeof value === 'string' || (value !== undefined && !type.isClosed)) return value;
    if (this.#settings.ignoresUnknown) return IGNORED;
    throw scanner.unexpected(`a value of ${type.name ?? 'the enum'}`, start, 'INVALID_VALUE');
  }

  #spend(bytes: number): void {
    this.scanner.placing(this.scanner.offset, () => this.#budget.spend(bytes));
  }
}

function givenTwice(field: FieldView, rival: FieldView): string {
  if (rival === field) return `the field ${field.textName} is given twice, and is not repeated`;
  return `${rival.textName} and ${field.textName} are cases of one oneof, so only one of them may be given`;
}

function noSuchField(view: MessageView, name: string): string {
  const owner = view.name ?? 'the message';
  if (name[0] === '[') return `the registry has no extension ${name} of ${owner}`;
  if (/^\d/.test(name)) return 'a field is given by its number, which does not tell its type, so it cannot be read';
  const plain = (text: string): string => text.replaceAll('_', '').toLowerCase();
  const meant = view.fields.find((field) => plain(field.name) === plain(name));
  return `${owner} has no field ${name}${meant ? `. Write ${meant.textName}` : ''}`;
}
