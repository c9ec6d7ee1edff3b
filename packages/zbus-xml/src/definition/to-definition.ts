import {
  type Arguments,
  defineInterface,
  type EmitsChanged,
  type InterfaceDefinition,
  type MethodDefinition,
  type PropertyDefinition,
  type SignalDefinition,
} from '@x/zbus';
import { excerpt, XmlError, type XmlErrorCode } from '../error.js';
import type { ArgumentInfo, InterfaceInfo, MethodInfo, PropertyInfo, SignalInfo } from '../model.js';
import { type WarningOptions, warnerOf } from '../options.js';
import { camelCase, convertsBack, distinctKeys, keysByName, memberKeys } from './keys.js';
import { type AnnotationOptions, optionsOf } from './options-of.js';

/** What a definition gets beside what the XML says. */
export interface DefinitionOptions extends WarningOptions {
  /** The destination of a proxy that is given none. */
  readonly defaultService?: string | undefined;
  /** The path of a proxy that is given none. */
  readonly defaultPath?: string | undefined;
}

type Member = MethodInfo | SignalInfo | PropertyInfo;
type Kind = 'Method' | 'Property' | 'Signal';

function namedTypes(args: readonly ArgumentInfo[]): Arguments {
  const own = args.map(({ name = '' }) => camelCase(name));
  const keys = distinctKeys(
    own.map((key, index) => key || `arg${index}`),
    (index) => own[index] !== '',
  );
  return Object.fromEntries(args.map(({ type }, index) => [keys[index], type]));
}

function signatureOf({ args }: MethodInfo | SignalInfo, direction: 'in' | 'out'): string {
  return args.map((arg) => (('direction' in arg ? arg.direction : 'in') === direction ? arg.type : '')).join('');
}

/** What a member is on the wire, apart from its name. */
function shapeOf(member: Member): string {
  if ('type' in member) return `${member.type}, ${member.access}`;
  const results = signatureOf(member, 'out');
  return `(${signatureOf(member, 'in')})${results && ` -> ${results}`}`;
}

/** The definitions of members of one kind by their keys, or `undefined` if there are none. */
function keyed<M extends Member, D>(
  members: readonly M[],
  keys: readonly string[],
  define: (member: M) => D,
): Record<string, D> | undefined {
  if (members.length === 0) return undefined;
  return Object.fromEntries(
    members.map((member, index) => {
      const key = keys[index]!;
      return [key, { ...(!convertsBack(key, member.name) && { name: member.name }), ...define(member) }];
    }),
  );
}

class Converter {
  readonly #info: InterfaceInfo;
  readonly #onWarning: (warning: XmlError) => void;

  constructor(info: InterfaceInfo, onWarning: (warning: XmlError) => void) {
    this.#info = info;
    this.#onWarning = onWarning;
  }

  convert({ defaultService, defaultPath }: DefinitionOptions): InterfaceDefinition {
    const info = this.#info;
    const { annotated, emitsChanged = true } = this.#options(info);
    const { methods, properties, signals } = this.#members(emitsChanged);
    return {
      name: info.name,
      ...(defaultService !== undefined && { defaultService }),
      ...(defaultPath !== undefined && { defaultPath }),
      ...(emitsChanged !== true && { emitsChanged }),
      ...annotated,
      ...(methods && { methods }),
      ...(properties && { properties }),
      ...(signals && { signals }),
    };
  }

  #warn(code: XmlErrorCode, reason: string): void {
    this.#onWarning(new XmlError(code, reason, { interfaceName: this.#info.name }));
  }

  #options(owner: InterfaceInfo | Member): AnnotationOptions {
    const place = owner === this.#info ? owner.name : `${this.#info.name}.${excerpt(owner.name)}`;
    return optionsOf(owner, (reason) => this.#warn('INVALID_ELEMENT', `ignored an annotation of ${place}: ${reason}`));
  }

  #members(emitsChanged: EmitsChanged): Pick<InterfaceDefinition, 'methods' | 'properties' | 'signals'> {
    const methods = this.#distinct('Method', this.#info.methods);
    const properties = this.#distinct('Property', this.#info.properties);
    const signals = this.#distinct('Signal', this.#info.signals);
    // A served object has its methods and its properties under one set of keys.
    const methodKeys = keysByName(methods, 'Method');
    const propertyKeys = [...keysByName(properties, 'Property', new Set(methodKeys.values())).values()];
    return {
      methods: keyed(methods, memberKeys(methods, methodKeys, new Set(propertyKeys)), (each) => this.#method(each)),
      properties: keyed(properties, propertyKeys, (each) => this.#property(each, emitsChanged)),
      signals: keyed(signals, memberKeys(signals, keysByName(signals, 'Signal')), (each) => this.#signal(each)),
    };
  }

  /** Of members that a message could not tell apart, the first one stays. */
  #distinct<M extends Member>(kind: Kind, all: readonly M[]): M[] {
    const kept = new Map<string, M>();
    for (const member of all) {
      const id = 'type' in member ? member.name : `${member.name}(${signatureOf(member, 'in')})`;
      const first = kept.get(id);
      if (first === undefined) kept.set(id, member);
      else if (shapeOf(first) !== shapeOf(member)) {
        const what = `the ${kind.toLowerCase()} ${excerpt(member.name)} of ${this.#info.name}`;
        this.#warn('CONFLICT', `left out ${what} as ${shapeOf(member)}: it is already there as ${shapeOf(first)}`);
      }
    }
    return [...kept.values()];
  }

  #method(method: MethodInfo): MethodDefinition {
    const { annotated, noReply } = this.#options(method);
    const inputs = method.args.filter(({ direction }) => direction === 'in');
    const results = method.args.filter(({ direction }) => direction === 'out');
    if (noReply && results.length > 0)
      this.#warn('CONFLICT', `ignored the NoReply annotation of ${this.#info.name}.${method.name}: it has results`);
    return {
      ...(inputs.length > 0 && { in: namedTypes(inputs) }),
      ...(results.length > 0 && { out: results.length === 1 ? results[0]!.type : namedTypes(results) }),
      ...(noReply && results.length === 0 && { noReply }),
      ...annotated,
    };
  }

  #property(property: PropertyInfo, inherited: EmitsChanged): PropertyDefinition {
    const { type, access } = property;
    const { annotated, emitsChanged = inherited } = this.#options(property);
    return {
      type,
      ...(access !== 'read' && { access }),
      ...(emitsChanged !== inherited && { emitsChanged }),
      ...annotated,
    };
  }

  #signal(signal: SignalInfo): SignalDefinition {
    return { ...(signal.args.length > 0 && { args: namedTypes(signal.args) }), ...this.#options(signal).annotated };
  }
}

/**
 * Makes a definition, for a proxy or a served object, from an interface of the model. Keys are camelCase, the same that
 * `zbus-xmlgen` writes, and members keep their order. Overloads get numbered keys: `close`, `close2`. A member that
 * repeats another's name and input signature is left out, with a warning if its types differ. An invalid default, or an
 * invalid name or type in a model made by hand, is a `ZbusError`.
 *
 * @example
 * ```ts
 * import { parseIntrospection, toDefinition } from '@x/zbus-xml';
 *
 * const xml = '<interface name="com.example.Lamp"><method name="Dim"><arg type="y"/></method></interface>';
 * for (const info of parseIntrospection(xml).interfaces) {
 *   console.log(toDefinition(info).methods); // { dim: { in: { arg0: 'y' } } }
 * }
 * ```
 */
export function toDefinition(info: InterfaceInfo, options: DefinitionOptions = {}): InterfaceDefinition {
  if (!Array.isArray(info?.methods))
    throw new XmlError('INVALID_ARGUMENT', 'toDefinition takes one interface, such as node.interfaces[0]');
  return defineInterface(new Converter(info, warnerOf(options)).convert(options));
}
