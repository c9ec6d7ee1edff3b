import type { Decoded, Encodable, WireType } from '@x/zvariant';
import type { Arguments, InterfaceDefinition } from './definition.js';

/** The methods, properties, signals or errors of a definition. */
export type MembersOf<D, Kind extends 'methods' | 'properties' | 'signals' | 'errors'> = Kind extends keyof D
  ? NonNullable<D[Kind]>
  : Record<never, never>;

/** The named types of a method (`'in'`) or of a signal or error (`'args'`). */
export type ArgumentsOf<Member, Key extends 'in' | 'args'> = Key extends keyof Member
  ? NonNullable<Member[Key]>
  : Record<never, never>;

/** Named values as they are received. */
export type Received<A> = { -readonly [Key in keyof A]: Decoded<Extract<A[Key], WireType>> } & {};

/** Named values as they may be sent. */
export type Sendable<A> = { readonly [Key in keyof A]: Encodable<Extract<A[Key], WireType>> } & {};

/** The result of a method as its caller receives it. */
export type ReceivedResult<Method> = Method extends { readonly out: infer Out }
  ? Out extends WireType
    ? Decoded<Out>
    : Received<Out>
  : 'out' extends keyof Method
    ? unknown
    : undefined;

/** The result of a method as its handler may give it. */
export type SendableResult<Method> = Method extends { readonly out: infer Out }
  ? Out extends WireType
    ? Encodable<Out>
    : Sendable<Out>
  : Method extends { readonly object: InterfaceDefinition }
    ? string
    : unknown;

/** The signature or schema of a property. */
export type TypeOf<Property> = Property extends { readonly type: infer T extends WireType } ? T : never;

/** The values of an interface's properties, by their names in JavaScript. A service may leave any of them out. */
export type PropertyValues<D extends InterfaceDefinition> = {
  -readonly [Key in keyof MembersOf<D, 'properties'> as MembersOf<D, 'properties'>[Key] extends {
    readonly access: 'write';
  }
    ? never
    : Key]?: Decoded<TypeOf<MembersOf<D, 'properties'>[Key]>>;
} & {};

/** The names of the values that may be `undefined`, such as an optional path. */
type Omissible<Values> = {
  [Key in keyof Values]-?: unknown extends Values[Key] ? never : undefined extends Values[Key] ? Key : never;
}[keyof Values];

/** Named values, of which those that may be `undefined` may also be left out. */
type Given<Values, Keys extends keyof Values = Omissible<Values>> = [Keys] extends [never]
  ? Values
  : Merged<Omit<Values, Keys> & Partial<Pick<Values, Keys>>>;

type Merged<T> = { [Key in keyof T]: T[Key] } & {};

/**
 * A function of named values and then options, or of the options alone where there are no values. Only a schema can allow
 * `undefined`, so the compiler is spared the search where all types are signatures.
 */
export type Taking<A, Options, Result> = Arguments extends A
  ? string extends keyof A
    ? (args?: Readonly<Record<string, unknown>>, options?: Options) => Result
    : (options?: Options) => Result
  : (args: A[keyof A] extends string ? Sendable<A> : Given<Sendable<A>>, options?: Options) => Result;
