import { ProtobufError } from '@x/anybuf';
import { makeTag, type ScalarType, WireType } from '@x/anybuf/wire';
import { describeValue } from '@x/sval/format';
import { once } from '../once.js';
import { camelCase } from '../reflect/names.js';
import type {
  ProtoDeclaration,
  ProtoEnum,
  ProtoExtension,
  ProtoField,
  ProtoFile,
  ProtoMessage,
  ProtoMethod,
  ProtoNamed,
  ProtoOneof,
  ProtoService,
} from './declarations.js';
import type {
  EnumDescriptor,
  Features,
  FieldDescriptor,
  FileDescriptor,
  MessageDescriptor,
  NamedDescriptor,
  ServiceDescriptor,
} from './descriptor-proto.js';
import { CLOSED, DELIMITED, featuresOf, IMPLICIT, inherit, LEGACY_REQUIRED, PACKED } from './features.js';
import { malformed } from './malformed.js';
import { parseDefault } from './scalars.js';

type Declaration = ProtoEnum | ProtoMessage | ProtoService;

/** By their numbers in descriptor.proto, from 1. */
const TYPES = [
  'double',
  'float',
  'int64',
  'uint64',
  'int32',
  'fixed64',
  'fixed32',
  'bool',
  'string',
  'group',
  'message',
  'bytes',
  'uint32',
  'enum',
  'sfixed32',
  'sfixed64',
  'sint32',
  'sint64',
] as const;
const LABEL_REQUIRED = 2;
const LABEL_REPEATED = 3;

const IDENTIFIER = /^[A-Za-z_]\w*$/;
/** Far beyond any real name. The bound keeps the search for a relative name short. */
const MAX_NAME_LENGTH = 2048;

/** The files whose types `@x/sval-protobuf/well-known` has. Its functions take them in one form only. */
const WELL_KNOWN_FILE = /^google\/protobuf\/(any|duration|empty|field_mask|struct|timestamp|wrappers)\.proto$/;

/** How the fields of a file appear in JavaScript. */
interface Style {
  readonly int64: ProtoField['int64'];
  readonly keepCase: boolean;
}

/** A place in a file, and what holds there. */
interface Scope {
  readonly file: ProtoFile & { readonly declarations: Declaration[]; readonly extensions: ProtoExtension[] };
  readonly comments: ReadonlyMap<string, string>;
  /** The field numbers and positions that lead here in the file's descriptor, by which its comments are listed. */
  readonly path: readonly number[];
  readonly fullName: string;
  readonly features: Features;
  readonly style: Style;
}

function commentsOf({ sourceCodeInfo }: FileDescriptor): Map<string, string> {
  const decoder = new TextDecoder();
  const comments = new Map<string, string>();
  for (const { path, leadingComments, trailingComments } of sourceCodeInfo.location) {
    const parts = [leadingComments, trailingComments].filter((part) => part !== undefined);
    // Each line keeps the space that followed its `//`.
    const texts = parts.map((part) => decoder.decode(part).replace(/^ /gm, '').trim());
    if (texts.length > 0) comments.set(path.join(), texts.join('\n\n').trim());
  }
  return comments;
}

/** Enters the declaration at `position` in the field `number` of the enclosing descriptor. */
function enter(outer: Scope, descriptor: NamedDescriptor, number: number, position: number): [Scope, ProtoNamed] {
  const { name, options } = descriptor;
  if (!IDENTIFIER.test(name)) malformed(outer.fullName || outer.file.name, `${describeValue(name)} is not a name`);
  const fullName = outer.fullName === '' ? name : `${outer.fullName}.${name}`;
  if (fullName.length > MAX_NAME_LENGTH) malformed(fullName, `a name has at most ${MAX_NAME_LENGTH} characters`);
  const path = [...outer.path, number, position];
  return [
    { ...outer, path, fullName, features: inherit(outer.features, descriptor) },
    { name, comment: outer.comments.get(path.join()) ?? '', isDeprecated: options.deprecated ?? false },
  ];
}

function refuseRepeats(place: string, what: string, items: readonly (string | number)[]): void {
  const seen = new Set<unknown>();
  for (const item of items) {
    if (seen.has(item)) malformed(place, `the ${what} ${item} is used twice`);
    seen.add(item);
  }
}

/** The key for each of some distinct names: the preferred one, or the name itself where that is taken. */
function keysOf(place: string, names: readonly string[], prefer: (name: string) => string): Map<string, string> {
  refuseRepeats(place, 'name', names);
  const taken = new Set(names);
  return new Map(
    names.map((name) => {
      const key = IDENTIFIER.test(prefer(name)) && !taken.has(prefer(name)) ? prefer(name) : name;
      taken.add(key);
      return [name, key];
    }),
  );
}

const fieldKey = ({ style }: Scope, name: string): string => (style.keepCase ? name : camelCase(name));

/** `GetURL` gives `getURL`, and `URLFor` gives `urlFor`. */
const lowerFirstWord = (name: string): string =>
  name.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (start) => start.toLowerCase());

/** Turns descriptors into declarations. Every name is declared first, so that the order of the files does not matter. */
class Resolver {
  readonly #declarations = new Map<string, Declaration>();
  readonly #mapEntries = new Map<Declaration, MessageDescriptor>();
  readonly #waiting: (() => void)[] = [];

  resolve(descriptors: readonly FileDescriptor[], style: Style): ProtoFile[] {
    const files = descriptors.map((each) =>
      this.#file(each, WELL_KNOWN_FILE.test(each.name) ? { int64: 'bigint', keepCase: false } : style),
    );
    for (const work of this.#waiting) work();
    return files;
  }

  #file(descriptor: FileDescriptor, style: Style): ProtoFile {
    const { name, package: fullName } = descriptor;
    if (name === '') malformed('a file', 'it has no name');
    if (fullName !== '' && !fullName.split('.').every((part) => IDENTIFIER.test(part))) {
      malformed(name, `${describeValue(fullName)} is not the name of a package`);
    }
    const file = { name, package: fullName, declarations: [], extensions: [] };
    const scope = {
      file,
      comments: commentsOf(descriptor),
      path: [],
      fullName,
      features: featuresOf(descriptor),
      style,
    };
    for (const [position, each] of descriptor.enumType.entries()) this.#enum(each, ...enter(scope, each, 5, position));
    for (const [position, each] of descriptor.messageType.entries())
      this.#message(each, ...enter(scope, each, 4, position));
    for (const [position, each] of descriptor.service.entries())
      this.#service(each, ...enter(scope, each, 6, position));
    this.#waiting.push(() => this.#addExtensions(descriptor.extension, scope, 7));
    return file;
  }

  #addExtensions(descriptors: readonly FieldDescriptor[], outer: Scope, number: number): void {
    for (const [position, descriptor] of descriptors.entries()) {
      try {
        const [scope, named] = enter(outer, descriptor, number, position);
        const { file, fullName } = scope;
        const extendee = this.#find(descriptor.extendee, fullName, ['message']);
        const declared = this.#field(descriptor, scope);
        const label = declared.label === 'implicit' ? 'optional' : declared.label;
        if (label === 'map' || label === 'required') continue;
        const field = { ...named, ...declared, key: fieldKey(scope, named.name), label };
        file.extensions.push({ ...named, kind: 'extension', fullName, file, extendee, field });
      } catch (error) {
        // A set that leaves out descriptor.proto, and has custom options that extend it, still serves for its messages.
        if (!(error instanceof ProtobufError) || error.code === 'OUT_OF_RANGE') throw error;
      }
    }
  }

  #declare<D extends Declaration>(
    { file, fullName }: Scope,
    own: Omit<D, keyof ProtoDeclaration> & ProtoNamed,
    isListed = true,
  ): D {
    const other = this.#declarations.get(fullName);
    if (other !== undefined) malformed(fullName, `it is declared in ${other.file.name} and again in ${file.name}`);
    const declaration = { ...own, fullName, file } as unknown as D;
    this.#declarations.set(fullName, declaration);
    if (isListed) file.declarations.push(declaration);
    return declaration;
  }

  #enum({ value }: EnumDescriptor, scope: Scope, named: ProtoNamed): void {
    if (value.length === 0) malformed(scope.fullName, 'the enum has no values');
    const values = value.map((each, position) => ({ ...enter(scope, each, 2, position)[1], number: each.number }));
    refuseRepeats(
      scope.fullName,
      'name',
      values.map(({ name }) => name),
    );
    this.#declare<ProtoEnum>(scope, { ...named, kind: 'enum', values, isClosed: scope.features.enumType === CLOSED });
  }

  #message(descriptor: MessageDescriptor, scope: Scope, named: ProtoNamed): void {
    const members: (ProtoField | ProtoOneof)[] = [];
    const { mapEntry, messageSet: isMessageSet = false } = descriptor.options;
    const own = { ...named, kind: 'message', members, reservedNames: descriptor.reservedName, isMessageSet } as const;
    const message = this.#declare<ProtoMessage>(scope, own, !mapEntry);
    this.#waiting.push(() => this.#addExtensions(descriptor.extension, scope, 6));
    if (mapEntry) this.#mapEntries.set(message, descriptor);
    else this.#waiting.push(() => this.#addMembers(members, descriptor, scope));
    for (const [position, each] of descriptor.enumType.entries()) this.#enum(each, ...enter(scope, each, 4, position));
    for (const [position, each] of descriptor.nestedType.entries())
      this.#message(each, ...enter(scope, each, 3, position));
  }

  #addMembers(
    members: (ProtoField | ProtoOneof)[],
    { field: fields, oneofDecl }: MessageDescriptor,
    scope: Scope,
  ): void {
    refuseRepeats(
      scope.fullName,
      'field number',
      fields.map(({ number }) => number),
    );
    const keys = keysOf(
      scope.fullName,
      [...fields, ...oneofDecl].map(({ name }) => name),
      (name) => fieldKey(scope, name),
    );
    const oneofs = oneofDecl.map((each, position) => {
      const [{ features }, named] = enter(scope, each, 8, position);
      return {
        features,
        oneof: { ...named, kind: 'oneof' as const, key: keys.get(each.name)!, fields: [] as ProtoField[] },
      };
    });
    for (const [position, descriptor] of fields.entries()) {
      // protoc puts each `optional` field of proto3 into a oneof of its own, which the file does not have.
      const index = descriptor.proto3Optional ? undefined : descriptor.oneofIndex;
      const parent =
        index === undefined ? undefined : (oneofs[index] ?? malformed(scope.fullName, `it has no oneof ${index}`));
      const [inside, named] = enter(
        { ...scope, features: parent?.features ?? scope.features },
        descriptor,
        2,
        position,
      );
      const field = { ...named, key: keys.get(named.name)!, ...this.#field(descriptor, inside) };
      if (parent === undefined) members.push(field);
      else if (field.label !== 'optional' && field.label !== 'implicit')
        malformed(inside.fullName, 'a case of a oneof has no label');
      else if (parent.oneof.fields.push({ ...field, label: 'implicit' }) === 1) members.push(parent.oneof);
    }
  }

  #field(
    descriptor: FieldDescriptor,
    { fullName, features, style }: Scope,
  ): Omit<ProtoField, keyof ProtoNamed | 'key'> {
    const { name, number, label, options, proto3Optional, jsonName = camelCase(name) } = descriptor;
    try {
      makeTag(number, WireType.VARINT);
    } catch (error) {
      malformed(fullName, (error as Error).message);
    }
    const type = this.#typeOf(descriptor, fullName);
    const plain = {
      kind: 'field',
      jsonName,
      number,
      type,
      mapKey: undefined,
      isGroup: false,
      int64: style.int64,
      isSensitive: options.debugRedact ?? false,
      default: undefined,
    } as const;
    const entry = typeof type === 'string' ? undefined : this.#mapEntries.get(type);
    if (entry !== undefined) {
      if (label !== LABEL_REPEATED) malformed(fullName, 'the entries of a map are repeated');
      return { ...plain, label: 'map', ...this.#entry(entry, (type as ProtoMessage).fullName) };
    }
    const isMessage = typeof type !== 'string' && type.kind === 'message';
    const isGroup = isMessage && (TYPES[descriptor.type - 1] === 'group' || features.messageEncoding === DELIMITED);
    if (label === LABEL_REPEATED) {
      const isPackable = !isMessage && type !== 'string' && type !== 'bytes';
      const isPacked = options.packed ?? features.repeatedFieldEncoding === PACKED;
      return { ...plain, isGroup, label: isPackable && !isPacked ? 'expanded' : 'repeated' };
    }
    const single = { ...plain, isGroup, default: styled(defaultOf(descriptor, type, fullName), style, fullName) };
    if (label === LABEL_REQUIRED || features.fieldPresence === LEGACY_REQUIRED) return { ...single, label: 'required' };
    const isImplicit = features.fieldPresence === IMPLICIT && !proto3Optional && !isMessage;
    return { ...single, label: isImplicit ? 'implicit' : 'optional' };
  }

  #entry({ field }: MessageDescriptor, place: string): Pick<ProtoField, 'mapKey' | 'type'> {
    const [mapKey, type] = [1, 2].map((number) => {
      const part =
        field.find((each) => each.number === number) ?? malformed(place, `the map's entry has no field ${number}`);
      return this.#typeOf(part, place);
    }) as [ProtoField['type'], ProtoField['type']];
    if (typeof mapKey !== 'string' || /float|double|bytes/.test(mapKey))
      malformed(place, "a map's key is an integer, a bool or a string");
    if (typeof type !== 'string' && this.#mapEntries.has(type)) malformed(place, "a map's value cannot be a map");
    return { mapKey, type };
  }

  #typeOf({ type, typeName }: FieldDescriptor, place: string): ProtoField['type'] {
    const name = TYPES[type - 1];
    if (name === 'enum') return this.#find(typeName, place, ['enum']);
    if (name === 'message' || name === 'group') return this.#find(typeName, place, ['message']);
    if (name !== undefined) return name satisfies ScalarType;
    return type === 0 && typeName !== ''
      ? this.#find(typeName, place, ['enum', 'message'])
      : malformed(place, `${type} is not a type`);
  }

  /** protoc writes full names, after a dot. Other tools leave names as they were in the file, to be searched outwards. */
  #find<K extends Declaration['kind']>(name: string, place: string, kinds: K[]): Extract<Declaration, { kind: K }> {
    const scopes = name.startsWith('.') || name.length > MAX_NAME_LENGTH ? [] : place.split('.');
    for (let depth = scopes.length; depth >= 0; depth--) {
      const found = this.#declarations.get([...scopes.slice(0, depth), name.replace(/^\./, '')].join('.'));
      if (found === undefined) continue;
      if (kinds.includes(found.kind as K)) return found as never;
      malformed(place, `${found.fullName} is no ${kinds.join(' or ')}`);
    }
    return malformed(
      place,
      `its type ${JSON.stringify(name.slice(0, 200))} is not in the set. Give protoc --include_imports`,
    );
  }

  #service({ method }: ServiceDescriptor, scope: Scope, named: ProtoNamed): void {
    const methods: ProtoMethod[] = [];
    this.#declare<ProtoService>(scope, { ...named, kind: 'service', methods });
    const keys = keysOf(
      scope.fullName,
      method.map(({ name }) => name),
      (name) => lowerFirstWord(camelCase(name)),
    );
    this.#waiting.push(() => {
      for (const [position, each] of method.entries()) {
        const [{ fullName }, own] = enter(scope, each, 2, position);
        const [request, response] = [each.inputType, each.outputType].map((name) => {
          const message = this.#find(name, fullName, ['message']);
          return this.#mapEntries.has(message) ? malformed(fullName, `${message.fullName} is a map's entry`) : message;
        }) as [ProtoMessage, ProtoMessage];
        const streams = { requestStream: each.clientStreaming, responseStream: each.serverStreaming };
        methods.push({ ...own, key: keys.get(own.name)!, request, response, ...streams });
      }
    });
  }
}

const namesIn = /* @__PURE__ */ once(({ values }: ProtoEnum) => new Set(values.map(({ name }) => name)));

function defaultOf({ defaultValue }: FieldDescriptor, type: ProtoField['type'], place: string): ProtoField['default'] {
  if (defaultValue === undefined) return undefined;
  if (typeof type === 'string') {
    try {
      return parseDefault(type, defaultValue);
    } catch (error) {
      malformed(place, `its default is no ${type}: ${(error as Error).message}`);
    }
  }
  const name = new TextDecoder().decode(defaultValue);
  if (type.kind === 'enum' && namesIn(type).has(name)) return name;
  return malformed(place, `its default ${describeValue(name)} is no value of ${type.fullName}`);
}

/** A default, in which a 64-bit integer is of the chosen type. */
function styled(declared: ProtoField['default'], { int64 }: Style, place: string): ProtoField['default'] {
  if (typeof declared !== 'bigint' || int64 === 'bigint') return declared;
  if (int64 === 'string') return `${declared}`;
  if (Number.isSafeInteger(Number(declared))) return Number(declared);
  const reason = `a number cannot hold ${declared}, the default of ${place}. Set int64 to bigint or string`;
  throw new ProtobufError('OUT_OF_RANGE', reason);
}

/** Checks the files of a descriptor set, and resolves their names and features. */
export function resolveFiles(descriptors: readonly FileDescriptor[], style: Style): ProtoFile[] {
  return new Resolver().resolve(descriptors, style);
}
