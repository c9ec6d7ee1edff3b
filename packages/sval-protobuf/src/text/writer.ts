import { ProtobufError } from '@x/anybuf';
import type { Schema } from '@x/sval';
import { deeper } from '../encode/check.js';
import { keyStep, under } from '../error-path.js';
import { schemaOfUrl } from '../reflect/any-type.js';
import { extensionsIn } from '../reflect/extensions.js';
import { MemoryBudget } from '../reflect/memory.js';
import type { WriteSettings } from '../reflect/options.js';
import { decodePlain } from '../reflect/plain.js';
import type { ValueType } from '../reflect/value-type.js';
import { type FieldView, type MessageView, viewOfSchema } from '../reflect/view.js';
import type { Lines } from './lines.js';
import { scalarText } from './scalars.js';
import { isBracketedName } from './scanner.js';
import { writeUnknownFields } from './unknown-fields.js';

const IDENTIFIER = /^[A-Za-z_]\w*$/;

function at(steps: readonly (string | number)[], write: () => void): void {
  try {
    write();
  } catch (error) {
    throw under(error, steps);
  }
}

/** Whether a field is the case that its union has. One such as `t.unit` is set although its value is `undefined`. */
function isChosenCase({ oneof, steps, links }: FieldView, message: unknown): boolean {
  if (oneof === undefined) return false;
  const union = steps.slice(0, -1).reduce((owner, step) => (owner as Record<string, unknown>)?.[step], message);
  return (union as { case?: unknown } | undefined)?.case === links.at(-1)!.member.key;
}

/** Writes plain values in the text format. `room` is how many more levels of messages may nest. */
export class Writer {
  readonly #lines: Lines;
  readonly #settings: WriteSettings;
  readonly #memory = new MemoryBudget();

  constructor(lines: Lines, settings: WriteSettings) {
    this.#lines = lines;
    this.#settings = settings;
  }

  /** Writes the fields and extensions of a plain message in the order of their numbers, and then the unknown fields. */
  message(view: MessageView, message: unknown, room: number): void {
    const { spent } = this.#memory;
    const { extensions, unknown } = extensionsIn(view, message, this.#settings.index, (schema, bytes) =>
      this.#decode(schema, bytes, room),
    );
    const isExpanded = view.wellKnown === 'Any' && this.#expandAny(view, message, room);
    const fields = isExpanded ? [] : view.fields.map((field) => ({ field, holder: message }));
    const all =
      extensions.length > 0 ? [...fields, ...extensions].sort((a, b) => a.field.number - b.field.number) : fields;
    for (const { field, holder } of all) at(field.steps, () => this.#field(field, holder, room));
    if (this.#settings.unknownFields) at(['$unknown'], () => writeUnknownFields(this.#lines, unknown, room));
    this.#memory.spent = spent;
  }

  /** The plain message in an `Any` or an extension, whose bytes may have come from a stranger. */
  #decode(schema: Schema, bytes: Uint8Array, maxDepth: number): unknown {
    this.#memory.spendOn(schema, bytes, maxDepth);
    return decodePlain(schema, bytes, { maxDepth, maxBytes: bytes.length });
  }

  #field(field: FieldView, message: unknown, room: number): void {
    const { textName, type, shape } = field;
    const value = field.get(message);
    if (value === undefined && !isChosenCase(field, message)) return;
    if (shape === 'single') {
      const isLeftOut = field.presence === 'implicit' && !this.#settings.writeDefaults && type.isZero(value);
      if (!isLeftOut) this.#value(textName, type, value, room);
      return;
    }
    let count = 0;
    for (const item of (value ?? []) as Iterable<unknown>) {
      if (shape === 'list') at([count], () => this.#value(textName, type, item, room));
      else {
        const [key, entry] = item as [unknown, unknown];
        this.#lines.message(textName, () => {
          this.#value('key', field.keyType!, key, room);
          at([keyStep(key, count)], () => this.#value('value', type, entry, room));
        });
      }
      count++;
    }
    if (count === 0 && this.#settings.writeDefaults) this.#lines.field(textName, '[]');
  }

  #value(name: string, type: ValueType, value: unknown, room: number): void {
    if (type.kind === 'message') this.#lines.message(name, () => this.message(type.view(), value, deeper(room)));
    else if (type.kind === 'scalar') this.#lines.field(name, scalarText(type.type, type.toProto(value)));
    else {
      const label = String(type.nameOf(value));
      this.#lines.field(
        name,
        IDENTIFIER.test(label) && !this.#settings.enumNumbers ? label : String(type.numberOf(value)),
      );
    }
  }

  /** Writes an `Any` as the message in it, unless its type is not known or its bytes are not of that type. */
  #expandAny({ fields: [urlField, valueField] }: MessageView, any: unknown, room: number): boolean {
    const url = urlField!.get(any) as string | undefined;
    const schema = url?.includes('/') && isBracketedName(url) && schemaOfUrl(this.#settings.index, url);
    if (!schema) return false;
    let message: unknown;
    try {
      const bytes = (valueField!.get(any) ?? new Uint8Array(0)) as Uint8Array;
      message = this.#decode(schema, bytes, deeper(room));
    } catch (error) {
      if (error instanceof ProtobufError) return false;
      throw error;
    }
    // Otherwise a chain of them would hold a copy of the innermost bytes at every level.
    valueField!.set(any, undefined);
    at([`[${url}]`], () =>
      this.#lines.message(`[${url}]`, () => this.message(viewOfSchema(schema), message, room - 1)),
    );
    return true;
  }
}
