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
import { camelCase, convertsBack, distinctKeys, memberKeys } from './keys.js';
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

/** What a member is on the wire, apart from its name. */
function shapeOf(member: Member): string {
  if ('type' in member) return `${member.type}, ${member.access}`;
  const isResult = (arg: ArgumentInfo): boolean => 'direction' in arg && arg.direction === 'out';
  const types = (results: boolean): string =>
    member.args.map((arg) => (isResult(arg) === results ? arg.type : '')).join('');
  return `(${types(false)})${types(true) && ` -> ${types(true)}`}`;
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
    const methods = this.#members('Method', info.methods, (method) => this.#method(method));
    // A served object has its methods and its properties under one set of keys.
    const properties = this.#members(
      'Property',
      info.properties,
      (property) => this.#property(property, emitsChanged),
      new Set(Object.keys(methods ?? {})),
    );
    const signals = this.#members('Signal', info.signals, (signal) => this.#signal(signal));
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

  /** A definition has one member of each name and kind, so the first one stays. */
  #members<M extends Member, D>(
    kind: Kind,
    all: readonly M[],
    define: (member: M) => D,
    taken?: ReadonlySet<string>,
  ): Record<string, D> | undefined {
    const byName = new Map<string, M>();
    for (const member of all) {
      const first = byName.get(member.name);
      if (first === undefined) byName.set(member.name, member);
      else if (shapeOf(first) !== shapeOf(member)) {
        const what = `the ${kind.toLowerCase()} ${excerpt(member.name)} of ${this.#info.name}`;
        this.#warn('CONFLICT', `left out ${what} as ${shapeOf(member)}: it is already there as ${shapeOf(first)}`);
      }
    }
    if (byName.size === 0) return undefined;
    const keys = memberKeys([...byName.keys()], kind, taken);
    return Object.fromEntries(
      [...byName].map(([name, member], index) => {
        const key = keys[index]!;
        return [key, { ...(!convertsBack(key, name) && { name }), ...define(member) }];
      }),
    );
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
 * `zbus-xmlgen` writes, and members keep their order. A second member of one name and kind is left out, with a warning
 * if its types differ. An invalid default, or an invalid name or type in a model made by hand, is a `ZbusError`.
 */
export function toDefinition(info: InterfaceInfo, options: DefinitionOptions = {}): InterfaceDefinition {
  if (!Array.isArray(info?.methods))
    throw new XmlError('INVALID_ARGUMENT', 'toDefinition takes one interface, such as node.interfaces[0]');
  return defineInterface(new Converter(info, warnerOf(options)).convert(options));
}
