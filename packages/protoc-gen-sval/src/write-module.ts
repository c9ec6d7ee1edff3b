import type {
  ProtoDeclaration,
  ProtoEnum,
  ProtoExtension,
  ProtoField,
  ProtoFile,
  ProtoMessage,
  ProtoOneof,
  ProtoService,
} from '@x/sval-protobuf/descriptors';
import { type Descriptor, writeDescriptor } from './descriptors.js';
import { Names } from './names.js';
import type { Options } from './options.js';
import { inDependencyOrder } from './order.js';
import { docComment, indent, literal, propertyKey, quote } from './syntax.js';
import { writeService } from './write-service.js';

type Scalar = Extract<ProtoField['type'], string>;

const LINE_WIDTH = 120;

/** The scalars that are members of `t`. The others are members of `pb`, under their own names. */
const IN_T: Partial<Record<Scalar, string>> = {
  double: 'f64',
  float: 'f32',
  int32: 'i32',
  int64: 'i64',
  uint32: 'u32',
  uint64: 'u64',
  bool: 'bool',
  string: 'text',
  bytes: 'binary',
};

/** Writes the declarations of one module, in order. */
class ModuleWriter {
  readonly #file: ProtoFile;
  readonly #names: Names;
  readonly #written = new Set<ProtoDeclaration>();

  constructor(file: ProtoFile, names: Names) {
    this.#file = file;
    this.#names = names;
  }

  write(declaration: ProtoEnum | ProtoMessage | ProtoService | ProtoExtension): string[] {
    let lines: string[];
    if (declaration.kind === 'enum') lines = this.#enum(declaration);
    else if (declaration.kind === 'service') lines = writeService(declaration, this.#names);
    else if (declaration.kind === 'extension') lines = this.#extension(declaration);
    else lines = [...this.#interface(declaration), ...this.#message(declaration)];
    this.#written.add(declaration);
    return [...docComment(declaration), ...lines];
  }

  /** A member of `t` or `pb`. */
  #use(from: 't' | 'pb', member: string): string {
    return `${this.#names.runtime(from)}.${member}`;
  }

  /** `export const name: type = call({ entries }, { options });` */
  #constant(declaration: ProtoEnum | ProtoMessage, entries: string[], options: string): string[] {
    const { kind } = declaration;
    const type = `${this.#names.runtime(kind === 'enum' ? 'Schema' : 'MessageSchema')}<${this.#names.of(declaration)}>`;
    const start = `${this.#names.declare('const', declaration)}: ${type} = ${this.#use('pb', kind)}(`;
    const body = entries.length === 0 ? ['{},'] : ['{', ...indent(entries), '},'];
    return [start, ...indent([...body, `{ ${options} },`]), ');'];
  }

  #enum(declaration: ProtoEnum): string[] {
    const { values, fullName, isClosed } = declaration;
    const start = `${this.#names.declare('type', declaration)} =`;
    const members = [...values.map((value) => quote(value.name)), this.#names.runtime('UnknownEnum')];
    const line = `${start} ${members.join(' | ')};`;
    const type = line.length <= LINE_WIDTH ? [line] : [start, ...alternatives(members.map((each) => [each]))];
    const entries = values.flatMap((value) => [...docComment(value), `${propertyKey(value.name)}: ${value.number},`]);
    const options = `name: ${quote(fullName)}${isClosed ? ', closed: true' : ''}`;
    return [...type, ...this.#constant(declaration, entries, options)];
  }

  #interface(declaration: ProtoMessage): string[] {
    const start = `${this.#names.declare('interface', declaration)} extends ${this.#names.runtime('UnknownFields')} {`;
    const properties = declaration.members.flatMap((member) => [
      ...docComment(member),
      ...(member.kind === 'oneof' ? this.#oneofProperty(member) : [this.#property(member)]),
    ]);
    return properties.length === 0 ? [`${start}}`] : [start, ...indent(properties), '}'];
  }

  #oneofProperty({ key, fields }: ProtoOneof): string[] {
    const cases = fields.map((field) => {
      const comment = docComment(field);
      const [name, value] = [`case: ${quote(field.key)}`, `value: ${this.#type(field.type, field)}`];
      return comment.length === 0
        ? [`{ ${name}; ${value} }`]
        : ['{', ...indent([`${name};`, ...comment, `${value};`]), '}'];
    });
    return [`${key}:`, ...alternatives([...cases, [this.#names.runtime('UnknownCase')]])];
  }

  #property(field: ProtoField): string {
    const { key, label, type, mapKey, default: declared } = field;
    const value = this.#type(type, field);
    if (label === 'map') return `${key}: ${this.#names.global('Map')}<${this.#type(mapKey!, field)}, ${value}>;`;
    if (label === 'repeated' || label === 'expanded') return `${key}: ${value}[];`;
    const isMessage = typeof type !== 'string' && type.kind === 'message';
    const mayBeAbsent = isMessage || (label === 'optional' && declared === undefined);
    return mayBeAbsent ? `${key}?: ${value} | undefined;` : `${key}: ${value};`;
  }

  #type(type: ProtoField['type'], { int64 }: ProtoField): string {
    if (typeof type !== 'string') return this.#names.of(type);
    if (type === 'bytes') return this.#names.global('Uint8Array');
    if (type === 'bool') return 'boolean';
    if (type === 'string') return 'string';
    return type.endsWith('64') ? int64 : 'number';
  }

  #message(declaration: ProtoMessage): string[] {
    const { members, fullName, reservedNames } = declaration;
    const entry = (field: ProtoField): string =>
      `${propertyKey(field.key)}: ${this.#named(field)}${modifiersOf(field)},`;
    const entries = members.flatMap((member) =>
      member.kind === 'field'
        ? [entry(member)]
        : [
            `${propertyKey(member.key)}: ${this.#use('t', 'union')}({`,
            ...indent(member.fields.map(entry)),
            '}).flatten(),',
          ],
    );
    const reserved = reservedNames.length === 0 ? '' : `, reserved: [${reservedNames.map(quote).join(', ')}]`;
    return this.#constant(declaration, entries, `name: ${quote(fullName)}${reserved}`);
  }

  /** A field, with its names where its key does not imply them. */
  #named(field: ProtoField): string {
    const { key, name, jsonName } = field;
    const impliedName = key.includes('_') ? key : key.replace(/(?!^)[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
    const impliedJsonName = name.replace(/_+(.?)/g, (_, next: string) => next.toUpperCase());
    const names = jsonName !== impliedJsonName ? [name, jsonName] : name !== impliedName ? [name] : [];
    if (names.length === 0) return this.#field(field);
    return `${this.#use('pb', 'named')}(${this.#field(field)}, ${names.map(quote).join(', ')})`;
  }

  #field(field: ProtoField): string {
    const { label, type, mapKey, isGroup, default: declared } = field;
    const value = isGroup ? `${this.#use('pb', 'group')}(${this.#schema(type, field)})` : this.#schema(type, field);
    switch (label) {
      case 'implicit':
        return value;
      case 'optional':
        if (declared === undefined) return `${this.#use('t', 'option')}(${value})`;
        return `${this.#use('pb', 'default')}(${value}, ${literal(declared, () => this.#names.global('Uint8Array'))})`;
      case 'required':
      case 'expanded':
        return `${this.#use('pb', label)}(${value})`;
      case 'repeated':
        return `${this.#use('t', 'seq')}(${value})`;
      case 'map':
        return `${this.#use('t', 'map')}(${this.#schema(mapKey!, field)}, ${value})`;
    }
  }

  #schema(type: ProtoField['type'], { int64 }: ProtoField): string {
    if (typeof type === 'string') {
      const scalar = this.#use(type in IN_T ? 't' : 'pb', IN_T[type] ?? type);
      if (int64 === 'bigint' || !type.endsWith('64')) return scalar;
      return `${this.#names.runtime(int64 === 'string' ? 'int64AsString' : 'int64AsNumber')}(${scalar})`;
    }
    const name = this.#names.of(type);
    return type.file !== this.#file || this.#written.has(type) ? name : `${this.#use('t', 'lazy')}(() => ${name})`;
  }

  #extension(declaration: ProtoExtension): string[] {
    const { extendee, fullName, field } = declaration;
    // A custom option needs only the name of what it extends, and that spares its users the module of descriptor.proto.
    const isOption = extendee.file !== this.#file && extendee.file.name === 'google/protobuf/descriptor.proto';
    const message = isOption ? this.#names.runtime('UnknownFields') : this.#names.of(extendee);
    const isSingle = field.label === 'optional';
    const parts = [
      isOption ? `${this.#use('pb', 'message')}({}, { name: ${quote(extendee.fullName)} })` : message,
      quote(fullName),
      `${this.#field(isSingle && field.default === undefined ? { ...field, label: 'implicit' } : field)}${modifiersOf(field)}`,
      ...(extendee.isMessageSet ? ['{ messageSet: true }'] : []),
    ];
    const type = `${this.#names.runtime('Extension')}<${message}, ${this.#type(field.type, field)}${isSingle ? '' : '[]'}>`;
    const start = `${this.#names.declare('const', declaration)}: ${type} = ${this.#names.runtime('defineExtension')}(`;
    return [start, ...indent(parts.map((part) => `${part},`)), ');'];
  }
}

const modifiersOf = ({ isSensitive, number }: ProtoField): string =>
  `${isSensitive ? '.sensitive()' : ''}.index(${number})`;

/** The members of a union type, one below the other, and the semicolon. */
function alternatives(members: readonly string[][]): string[] {
  const lines = members.flatMap(([first, ...rest]) => [`| ${first}`, ...indent(rest)]);
  return indent(lines.with(-1, `${lines.at(-1)};`));
}

/** The TypeScript for a `.proto` file, and the other files whose modules it imports. With `descriptors`, it carries its own. */
export function writeModule(
  file: ProtoFile,
  options: Options,
  descriptors: ReadonlyMap<ProtoFile, Descriptor> | undefined,
): { source: string; imported: Iterable<ProtoFile> } {
  const names = new Names(file, options);
  const writer = new ModuleWriter(file, names);
  const declarations = [...inDependencyOrder(file), ...file.extensions].map((declaration) => writer.write(declaration));
  if (descriptors) declarations.push(writeDescriptor(file, descriptors, names));
  const header = [`// Generated by protoc-gen-sval from ${quote(file.name)}. Do not edit.`];
  const blocks =
    declarations.length === 0
      ? [header, ['export {};']]
      : [header, names.importLines(), ...declarations, names.exportLines()];
  const texts = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return { source: `${texts.join('\n\n')}\n`, imported: names.importedFiles };
}
