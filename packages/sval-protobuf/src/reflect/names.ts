import { ProtobufError } from '@x/anybuf';
import { type Field, isSchema, type Schema } from '@x/sval';
import { describeValue } from '@x/sval/format';
import { noteOf } from '../annotations.js';

/** What a field is called outside JavaScript. */
export interface FieldNames {
  readonly name: string;
  readonly jsonName: string;
  /** Whether the name is only derived from the key. `address_1` and `address1` have the same key. */
  readonly isDerived: boolean;
}

/** As protoc derives a field's JSON name. */
export function camelCase(name: string): string {
  return name.replace(/_+(.?)/g, (_, next: string) => next.toUpperCase());
}

/** The usual name in a `.proto` file for a key. A capital at the start stays, so that `camelCase` gives the key back. */
export function snakeCase(key: string): string {
  const name = key.replace(/\W/g, '_').replace(/(?!^)[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
  return /^[A-Za-z_]/.test(name) ? name : `field_${name}`;
}

const isIdentifier = (name: unknown): boolean => typeof name === 'string' && /^[A-Za-z_]\w*$/.test(name);

function declaredNames(schema: Schema): { name: string; jsonName: string | undefined } | undefined {
  const { node } = schema;
  return noteOf(schema, 'names') ?? ('inner' in node ? declaredNames(node.inner) : undefined);
}

/** The names of a field: those of `pb.named`, or else its label, or else those that its key implies. */
export function namesOf({ key, label, schema }: Field, siblings: ReadonlySet<unknown>): FieldNames {
  const declared = declaredNames(schema);
  if (declared !== undefined) {
    const { name, jsonName } = declared;
    if (isIdentifier(name) && (jsonName === undefined || typeof jsonName === 'string')) {
      return { name, jsonName: jsonName ?? camelCase(name), isDerived: false };
    }
    const reason = `pb.named takes a name of letters, digits and underscores and a JSON name as a string, not ${describeValue(isIdentifier(name) ? jsonName : name)}`;
    throw new ProtobufError('INVALID_ARGUMENT', reason, { path: [key] });
  }
  if (label !== key && isIdentifier(label)) return { name: label, jsonName: camelCase(label), isDerived: false };
  const derived = snakeCase(key);
  // A key with an underscore, or one whose snake_case is a key too, is the name as it was declared.
  const name = isIdentifier(key) && (key.includes('_') || siblings.has(derived)) ? key : derived;
  // JSON can spell what a `.proto` file cannot, such as `content-type` or `größe`.
  const jsonName = isIdentifier(label) ? camelCase(name) : label;
  return { name, jsonName, isDerived: name !== key || !key.includes('_') };
}

/** The full name of a message or an enum, if it was declared with one. */
export function typeNameOf(schema: Schema): string | undefined {
  const { node } = schema;
  if (node.kind === 'lazy') return typeNameOf(node.resolve());
  return node.kind === 'custom' ? typeNameOf(node.inner) : 'name' in node ? node.name : undefined;
}

/** The full name of a message, which `user` cannot do without. */
export function requireName(schema: Schema, user: string): string {
  const name = isSchema(schema) ? typeNameOf(schema) : undefined;
  if (name !== undefined) return name;
  const reason = `${user} needs the full name of its message. Declare it as pb.message({ ... }, { name: 'shop.v1.Order' })`;
  throw new ProtobufError('INVALID_ARGUMENT', reason);
}
