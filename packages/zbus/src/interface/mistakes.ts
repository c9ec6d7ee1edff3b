import type { Schema } from '@x/sval';
import type {
  ErrorDefinition,
  InterfaceDefinition,
  MethodDefinition,
  PropertyDefinition,
  SignalDefinition,
} from './definition.js';

// The compile-time check of a definition. A first pass over the unions of all keys and all signatures is cheap, as the
// compiler remembers each distinct one. Only a definition that fails it is walked member by member to mark the place.
//
// Each step of that walk has the form `(T extends … ? [A] : [B])[0]`. Where `T` is a type parameter, the compiler
// resolves this form with the parameter's constraint, so a generic function can still make a definition.

/** No value has this type. The compiler shows the text when it refuses one. */
interface Mistake<Text extends string> {
  readonly mistake: Text;
}

type BasicCode = 'y' | 'b' | 'n' | 'q' | 'i' | 'u' | 'x' | 't' | 'd' | 's' | 'o' | 'g' | 'h';

/**
 * What follows the first complete type of `S`, or `false`. `Open` has the closing brackets that are still due. Unlike
 * zvariant's parser, it refuses what only GVariant has, and it is tail-recursive, so it reaches any legal depth.
 */
type AfterType<S, Open extends string = ''> = S extends `${infer Code}${infer Rest}`
  ? Code extends BasicCode | 'v'
    ? AfterBrackets<Rest, Open>
    : Code extends '('
      ? AfterType<Rest, `)${Open}`>
      : Code extends 'a'
        ? Rest extends `{${BasicCode}${infer Value}`
          ? AfterType<Value, `}${Open}`>
          : AfterType<Rest, Open>
        : false
  : false;

type AfterBrackets<S, Open> = Open extends `${infer Bracket}${infer Outer}`
  ? S extends `${Bracket}${infer Rest}`
    ? AfterBrackets<Rest, Outer>
    : Bracket extends ')'
      ? AfterType<S, Open>
      : false
  : S;

/** Those of the types `T` that are literal signatures and not one complete type. `string` and patterns pass. */
type BadSignatures<T> = T extends string
  ? Record<never, never> extends Record<T, true>
    ? never
    : AfterType<T> extends ''
      ? never
      : T
  : never;

type KeysOf<T> = T extends unknown ? keyof T : never;
type ValuesOf<T> = T extends Schema ? never : T extends object ? T[keyof T] : T;
type OptionOf<T, Key> = T extends unknown ? T[Key & keyof T] : never;

type SuspectsOf<Members, Known, TypeKey> =
  Exclude<KeysOf<Members>, keyof Known> | BadSignatures<ValuesOf<OptionOf<Members, TypeKey>>>;

/** The unknown keys and bad signatures of a whole definition. */
type Suspects<D> =
  | Exclude<keyof D, keyof InterfaceDefinition>
  | SuspectsOf<ValuesOf<OptionOf<D, 'methods'>>, MethodDefinition, 'in' | 'out'>
  | SuspectsOf<ValuesOf<OptionOf<D, 'properties'>>, PropertyDefinition, 'type'>
  | SuspectsOf<ValuesOf<OptionOf<D, 'signals'>>, SignalDefinition, 'args'>
  | SuspectsOf<ValuesOf<OptionOf<D, 'errors'>>, ErrorDefinition, 'args'>;

type SignatureMistake<S extends string, Option> = S extends ''
  ? Mistake<'An empty signature is not a type. Leave it out.'>
  : AfterType<`(${S})`> extends ''
    ? Option extends 'out'
      ? Mistake<`'${S}' is several types. Name each result, as in out: { id: 'u', text: 's' }`>
      : Mistake<`'${S}' is several types. Give each its own name, or write '(${S})' for a struct`>
    : Mistake<`'${S}' is not a D-Bus type, such as 's', 'u', 'as' or 'a{sv}'`>;

/** One type, or named types. */
type MarkedTypes<T, Option> = (T extends string
  ? [[BadSignatures<T>] extends [never] ? unknown : SignatureMistake<T, Option>]
  : T extends Schema | undefined
    ? [unknown]
    : [{ readonly [Name in keyof T]: MarkedTypes<T[Name], 'named'> }])[0];

/** An optional key and a class's method pass, as neither need be there at run time. */
type UnknownOption<Value, Key, Hint extends string> = Key extends string
  ? undefined extends Value
    ? unknown
    : Value extends (...args: never) => unknown
      ? unknown
      : Mistake<`There is no option '${Key}'. ${Hint}`>
  : unknown;

interface Kinds {
  methods: [MethodDefinition, 'A method has in, out, name, object and others'];
  properties: [PropertyDefinition, 'A property has type, access, name, emitsChanged and others'];
  signals: [SignalDefinition, 'A signal has args, name, deprecated and annotations'];
  errors: [ErrorDefinition, 'An error has args and name'];
}

type MarkedMember<Member, Kind extends keyof Kinds> = (Member extends object
  ? [
      {
        readonly [Key in keyof Member]: Key extends keyof Kinds[Kind][0]
          ? Key extends 'in' | 'out' | 'type' | 'args'
            ? MarkedTypes<Member[Key], Key>
            : unknown
          : UnknownOption<Member[Key], Key, Kinds[Kind][1]>;
      },
    ]
  : [unknown])[0];

type MarkedMembers<Members, Kind extends keyof Kinds> = (Members extends object
  ? [{ readonly [Key in keyof Members]: MarkedMember<Members[Key], Kind> }]
  : [unknown])[0];

type Marked<D> = {
  readonly [Key in keyof D]: Key extends keyof Kinds
    ? MarkedMembers<D[Key], Key>
    : Key extends keyof InterfaceDefinition
      ? unknown
      : UnknownOption<D[Key], Key, 'A definition has name, methods, properties, signals, errors and others'>;
};

/** `unknown` for a sound definition. Otherwise it has the shape of `D`, with a {@link Mistake} in each wrong place. */
export type NoMistakes<D> = (D extends unknown ? ([Suspects<D>] extends [never] ? [unknown] : [Marked<D>]) : never)[0];
