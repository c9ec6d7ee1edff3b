import type { ScalarType } from '@x/anybuf/wire';

/** A `.proto` file, with its names resolved and the rules of its syntax or edition applied. */
export interface ProtoFile {
  /** The path by which other files import it. */
  readonly name: string;
  /** The package, or `''`. */
  readonly package: string;
  /** Its enums, messages and services, nested ones included. The entries of maps are not among them. */
  readonly declarations: readonly (ProtoEnum | ProtoMessage | ProtoService)[];
  /** Its extensions, nested ones included, but for those whose message or type is not in the set. */
  readonly extensions: readonly ProtoExtension[];
}

/** Something that has a name in a `.proto` file. */
export interface ProtoNamed {
  /** The name as it is declared. */
  readonly name: string;
  /** The comments before and after it, or `''`. A descriptor set has them only with `--include_source_info`. */
  readonly comment: string;
  /** Whether it has the option `deprecated`. */
  readonly isDeprecated: boolean;
}

/** An enum, a message, a service or an extension. */
export interface ProtoDeclaration extends ProtoNamed {
  /** The name with its package and enclosing messages, such as `shop.v1.Order.Item`. */
  readonly fullName: string;
  /** The file that declares it. */
  readonly file: ProtoFile;
}

/** An `enum`. */
export interface ProtoEnum extends ProtoDeclaration {
  /** Tells it from other declarations. */
  readonly kind: 'enum';
  /** Its names, aliases included. */
  readonly values: readonly ProtoEnumValue[];
  /** Whether a number with no name is an unknown field. */
  readonly isClosed: boolean;
}

/** A name of an enum. */
export interface ProtoEnumValue extends ProtoNamed {
  /** Its number. */
  readonly number: number;
}

/** A `message`. */
export interface ProtoMessage extends ProtoDeclaration {
  /** Tells it from other declarations. */
  readonly kind: 'message';
  /** Its properties, in the order of the file. */
  readonly members: readonly (ProtoField | ProtoOneof)[];
  /** The field names that it declares as `reserved`. */
  readonly reservedNames: readonly string[];
  /** Whether it has the option `message_set_wire_format`. */
  readonly isMessageSet: boolean;
}

/** A field of a message, or a case of a `oneof`. */
export interface ProtoField extends ProtoNamed {
  /** Tells it from a `oneof`. */
  readonly kind: 'field';
  /** The property or case: the name in camelCase, or as declared under `keepCase` or where two would be the same. */
  readonly key: string;
  /** The name in ProtoJSON: the option `json_name`, or else the name in camelCase. */
  readonly jsonName: string;
  /** The field number. */
  readonly number: number;
  /** The type of its value, of each element, or of a map's values. */
  readonly type: ScalarType | ProtoEnum | ProtoMessage;
  /** How it occurs. A case of a `oneof` is `implicit`. A `repeated` field is packed if its type can be. */
  readonly label: 'implicit' | 'optional' | 'required' | 'repeated' | 'expanded' | 'map';
  /** The type of a map's keys. */
  readonly mapKey: ScalarType | undefined;
  /** Whether a message is written as a group. */
  readonly isGroup: boolean;
  /** What its values and keys are in JavaScript, if they are 64-bit integers. */
  readonly int64: 'bigint' | 'string' | 'number';
  /** Whether it has the option `debug_redact`, which makes its schema `.sensitive()`. */
  readonly isSensitive: boolean;
  /** The declared default. That of an enum is a name. */
  readonly default: boolean | number | bigint | string | Uint8Array | undefined;
}

/** A field in an `extend` block. */
export interface ProtoExtension extends ProtoDeclaration {
  /** Tells it from other declarations. */
  readonly kind: 'extension';
  /** The message that it extends. */
  readonly extendee: ProtoMessage;
  /** Its number and type. It is never `implicit`, `required` or a map. */
  readonly field: ProtoField;
}

/** A `oneof`. */
export interface ProtoOneof extends ProtoNamed {
  /** Tells it from a field. */
  readonly kind: 'oneof';
  /** The property, chosen as for a field. */
  readonly key: string;
  /** Its cases. */
  readonly fields: readonly ProtoField[];
}

/** A `service`. */
export interface ProtoService extends ProtoDeclaration {
  /** Tells it from other declarations. */
  readonly kind: 'service';
  /** Its methods. */
  readonly methods: readonly ProtoMethod[];
}

/** An `rpc`. */
export interface ProtoMethod extends ProtoNamed {
  /** The name with a small first letter, or as declared where two would otherwise be the same. */
  readonly key: string;
  /** What the client sends. */
  readonly request: ProtoMessage;
  /** What the server answers. */
  readonly response: ProtoMessage;
  /** Whether the client sends a stream. */
  readonly requestStream: boolean;
  /** Whether the server answers with a stream. */
  readonly responseStream: boolean;
}
