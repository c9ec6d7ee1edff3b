import type { WireType } from '@x/zvariant';
import type { BodyCodec } from '../message/body.js';
import type { Arguments, EmitsChanged, InterfaceDefinition } from './definition.js';

/** A name and a value for introspection. */
export type Annotation = readonly [name: string, value: string];

/** One value of a method or signal. A single result has no name. */
export interface ArgumentModel {
  readonly name: string | undefined;
  readonly signature: string;
}

/** The values that travel one way. */
export interface ValuesModel {
  readonly args: readonly ArgumentModel[];
  readonly body: BodyCodec;
}

export interface MemberModel {
  /** The name in JavaScript. */
  readonly key: string;
  /** The name on the wire. */
  readonly name: string;
  readonly annotations: readonly Annotation[];
  /** Whether a served implementation may lack this method or property. */
  readonly optional?: boolean;
}

/** A member that may share its name on the wire with others of its kind. */
export interface Overloadable<Model> extends MemberModel {
  /** What tells overloads apart: the signature of a method's inputs, or of a signal's values. */
  readonly signature: string;
  /** All members of this name, in the order of the definition. Absent if there is only this one. */
  overloads?: readonly Model[];
}

export interface MethodModel extends Overloadable<MethodModel> {
  readonly input: ValuesModel;
  readonly output: ValuesModel;
  readonly flags: number;
  readonly timeoutMs: number | undefined;
  readonly object: InterfaceDefinition | undefined;
}

export interface PropertyModel extends MemberModel {
  readonly type: WireType;
  readonly signature: string;
  readonly access: 'read' | 'write' | 'readwrite';
  readonly emitsChanged: EmitsChanged;
  readonly cache: boolean;
}

export interface SignalModel extends Overloadable<SignalModel>, ValuesModel {}

/** A declared error. Its values are those after the message. */
export interface ErrorModel extends MemberModel, ValuesModel {
  readonly types: Arguments;
}

/**
 * A definition, checked and with its defaults filled in. Members are keyed by their names on the wire, and overloads
 * after the first by `Name(signature)`.
 */
export interface InterfaceModel {
  readonly name: string;
  readonly defaultService: string | undefined;
  readonly defaultPath: string | undefined;
  readonly annotations: readonly Annotation[];
  readonly methods: ReadonlyMap<string, MethodModel>;
  readonly properties: ReadonlyMap<string, PropertyModel>;
  readonly signals: ReadonlyMap<string, SignalModel>;
  readonly errors: ReadonlyMap<string, ErrorModel>;
}
