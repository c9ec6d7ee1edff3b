import type { ScalarType } from '@x/anybuf/wire';
import { type Schema, t } from '@x/sval';
import { defineExtension, type Extension } from '../extension/define-extension.js';
import { int64AsNumber, int64AsString } from '../int64.js';
import { pb } from '../pb.js';
import type { ProtoEnum, ProtoExtension, ProtoField, ProtoMessage, ProtoOneof } from './declarations.js';
import { SCALAR_SCHEMAS } from './scalars.js';

/** Builds the schema of each declaration once, when it is first needed. */
export class Schemas {
  readonly #built = new Map<ProtoEnum | ProtoMessage, Schema>();
  readonly #extensions = new Map<ProtoExtension, Extension>();

  extension(declared: ProtoExtension): Extension {
    if (!this.#extensions.has(declared)) {
      const { extendee, fullName, field } = declared;
      const options = { messageSet: extendee.isMessageSet };
      const schema = redacted(this.#field(field), field).index(field.number);
      this.#extensions.set(declared, defineExtension(this.of(extendee) as never, fullName, schema, options));
    }
    return this.#extensions.get(declared)!;
  }

  of(type: ProtoEnum | ProtoMessage): Schema {
    if (!this.#built.has(type)) this.#built.set(type, this.#build(type));
    return this.#built.get(type)!;
  }

  #build(type: ProtoEnum | ProtoMessage): Schema {
    const name = type.fullName;
    if (type.kind === 'message') return pb.message(this.#shape(type.members), { name, reserved: type.reservedNames });
    return pb.enum(Object.fromEntries(type.values.map((value) => [value.name, value.number])), {
      name,
      closed: type.isClosed,
    });
  }

  #shape(members: readonly (ProtoField | ProtoOneof)[], isOneof = false): Record<string, Schema> {
    const schemaOf = (member: ProtoField | ProtoOneof): Schema => {
      if (member.kind === 'oneof') return t.union(this.#shape(member.fields, true)).flatten();
      const field = isOneof ? this.#value(member) : this.#field(member);
      return pb.named(redacted(field, member), member.name, member.jsonName).index(member.number);
    };
    return Object.fromEntries(members.map((member) => [member.key, schemaOf(member)]));
  }

  #value(field: ProtoField): Schema {
    const { type, isGroup } = field;
    if (typeof type === 'string') return scalarOf(type, field);
    const schema = type.kind === 'enum' ? this.of(type) : t.lazy(() => this.of(type));
    return isGroup ? pb.group(schema) : schema;
  }

  #field(field: ProtoField): Schema {
    const value = this.#value(field);
    switch (field.label) {
      case 'implicit':
        return value;
      case 'optional':
        return field.default === undefined ? t.option(value) : pb.default(value, field.default);
      case 'required':
        return pb.required(value);
      case 'repeated':
        return t.seq(value);
      case 'expanded':
        return pb.expanded(value);
      case 'map':
        return t.map(scalarOf(field.mapKey!, field), value);
    }
  }
}

/** The schema of a field's values or of its keys. */
function scalarOf(type: ScalarType, { int64 }: ProtoField): Schema {
  const schema = SCALAR_SCHEMAS[type];
  if (int64 === 'bigint' || !type.endsWith('64')) return schema;
  return (int64 === 'string' ? int64AsString : int64AsNumber)(schema as Schema<bigint, bigint | number>) as Schema;
}

const redacted = (schema: Schema, { isSensitive }: ProtoField): Schema => (isSensitive ? schema.sensitive() : schema);
