import { isSchema } from '@x/sval';
import { busName, errorName, memberName, propertyName } from '@x/zbus-names';
import type { WireType } from '@x/zvariant';
import { codecOf } from '@x/zvariant/wire';
import { checkKeys, checkLimit, reasonOf } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { NamedBody, NO_BODY } from '../message/body.js';
import { checkInterface, checkPath } from '../message/envelope.js';
import { flagsByte } from '../message/header.js';
import { annotationsOf, checkXmlText, EMITS_CHANGED_ANNOTATION, NO_REPLY_ANNOTATION } from './annotations.js';
import {
  type Arguments,
  type EmitsChanged,
  type ErrorDefinition,
  type InterfaceDefinition,
  type MethodDefinition,
  type PropertyDefinition,
  Self,
  type SignalDefinition,
} from './definition.js';
import type { NoMistakes } from './mistakes.js';
import type {
  Annotation,
  ErrorModel,
  InterfaceModel,
  MemberModel,
  MethodModel,
  Overloadable,
  PropertyModel,
  SignalModel,
  ValuesModel,
} from './model.js';

const COMMON_KEYS = ['name', 'deprecated', 'annotations'];
const INTERFACE_KEYS = [
  ...COMMON_KEYS,
  'defaultService',
  'defaultPath',
  'emitsChanged',
  'methods',
  'properties',
  'signals',
  'errors',
];
const METHOD_KEYS = [
  ...COMMON_KEYS,
  'in',
  'out',
  'object',
  'timeoutMs',
  'optional',
  'noReply',
  'noAutoStart',
  'allowInteractiveAuthorization',
];
const PROPERTY_KEYS = [...COMMON_KEYS, 'type', 'access', 'emitsChanged', 'cache', 'optional'];
const SIGNAL_KEYS = [...COMMON_KEYS, 'args'];
const ERROR_KEYS = ['name', 'args'];

const models = new WeakMap<InterfaceDefinition, InterfaceModel>();

/**
 * Describes an interface once, for typed proxies, served objects and introspection, and gives the definition back with
 * its exact type. The compiler refuses a wrong signature or an unknown key. At run time, these and any other mistake
 * throw `INVALID_DEFINITION` with the member at fault.
 *
 * @example
 * ```ts
 * import { Connection, defineInterface } from '@x/zbus';
 *
 * const Lamp = defineInterface({
 *   name: 'com.example.Lamp',
 *   defaultService: 'com.example.Lamp',
 *   defaultPath: '/com/example/Lamp',
 *   methods: { dim: { in: { percent: 'y' }, out: 'b' } },
 *   properties: { color: { type: '(yyy)', access: 'readwrite' } },
 *   signals: { burntOut: { args: { hours: 'u' } } },
 * });
 *
 * const connection = await Connection.session();
 * const changed: boolean = await connection.proxy(Lamp).dim({ percent: 40 });
 * console.log(changed);
 * await connection.close();
 * ```
 */
export function defineInterface<const D extends InterfaceDefinition>(definition: D & NoMistakes<D>): D {
  modelOf(definition);
  return definition;
}

/** The checked form of a definition, made once. */
export function modelOf(definition: InterfaceDefinition): InterfaceModel {
  let model = models.get(definition);
  if (model === undefined) {
    model = at(definition?.name ?? 'an interface', () => interfaceModel(definition));
    models.set(definition, model);
  }
  return model;
}

/** Says where in a definition an error arose. */
function at<T>(place: string, build: () => T): T {
  try {
    return build();
  } catch (error) {
    const nested = error instanceof ZbusError && error.code === 'INVALID_DEFINITION';
    const message = `${place}${nested ? '.' : ': '}${reasonOf(error)}`;
    throw new ZbusError('INVALID_DEFINITION', message, { cause: nested ? error.cause : error });
  }
}

function interfaceModel(definition: InterfaceDefinition): InterfaceModel {
  checkKeys('a definition', definition, INTERFACE_KEYS);
  const { defaultService, defaultPath, emitsChanged = true } = definition;
  return {
    name: checkInterface(definition.name),
    defaultService: defaultService === undefined ? undefined : busName(defaultService),
    defaultPath: defaultPath === undefined ? undefined : checkPath(defaultPath),
    annotations: annotationsOf(definition, emitsChangedAnnotation(emitsChanged, true)),
    methods: members(definition.methods, (key, method) => methodModel(key, method, definition), addOverload),
    properties: members(definition.properties, (key, property) => propertyModel(key, property, emitsChanged)),
    signals: members(definition.signals, signalModel, addOverload),
    errors: members(definition.errors, (key, error) => errorModel(key, error, definition.name)),
  };
}

function members<Definition, Model extends MemberModel>(
  definitions: Readonly<Record<string, Definition>> | undefined,
  build: (key: string, definition: Definition) => Model,
  addNamesake: (byName: Map<string, Model>, first: Model, model: Model) => void = refuseNamesake,
): Map<string, Model> {
  const byName = new Map<string, Model>();
  for (const [key, definition] of Object.entries(definitions ?? {})) {
    at(key, () => {
      const model = build(checkKey(key), definition);
      const first = byName.get(model.name);
      if (first === undefined) byName.set(model.name, model);
      else addNamesake(byName, first, model);
    });
  }
  return byName;
}

function refuseNamesake(_byName: unknown, first: MemberModel): never {
  throw new Error(`${first.key} is already called ${first.name} on the wire`);
}

function addOverload<Model extends Overloadable<Model>>(byName: Map<string, Model>, first: Model, model: Model): void {
  const { name, signature } = model;
  const id = `${name}(${signature})`;
  const twin = first.signature === signature ? first : byName.get(id);
  if (twin !== undefined)
    throw new Error(`${twin.key} is already called ${name} on the wire, with the same signature '${signature}'`);
  const overloads = (first.overloads ?? [first]) as Model[];
  overloads.push(model);
  first.overloads = model.overloads = overloads;
  byName.set(id, model);
}

function checkKey(key: string): string {
  if (key === '' || key === '__proto__' || key.startsWith('$'))
    throw new Error(
      "a key cannot be empty, be __proto__ or start with $. Choose another, and give a member's exact name in `name`.",
    );
  return key;
}

function wireName(key: string, name: string | undefined): string {
  return name ?? key.charAt(0).toUpperCase() + key.slice(1);
}

function namedValues(types: Arguments = {}): ValuesModel {
  if (typeof types !== 'object' || types === null || Array.isArray(types) || isSchema(types))
    throw new Error("arguments are named, as in { text: 's', count: 'u' }");
  const args = Object.entries(types).map(([name, type]) =>
    at(name, () => {
      if (/^\d+$/.test(name))
        throw new Error('an object does not keep such a key in order. Start the name with a letter.');
      return { name: checkXmlText(checkKey(name)), signature: codecOf(type).signature };
    }),
  );
  return { args, body: new NamedBody(types) };
}

function results(out: WireType | Arguments | undefined): ValuesModel {
  if (out === undefined) return { args: [], body: NO_BODY };
  if (typeof out !== 'string' && !isSchema(out)) return namedValues(out as Arguments);
  try {
    const body = codecOf(out);
    return { args: [{ name: undefined, signature: body.signature }], body };
  } catch (cause) {
    if (typeof out !== 'string') throw cause;
    throw new Error(`${reasonOf(cause)}. Several results are named, as in out: { id: 'u', text: 's' }`, { cause });
  }
}

function methodModel(key: string, method: MethodDefinition, owner: InterfaceDefinition): MethodModel {
  checkKeys('a method', method, METHOD_KEYS);
  if (key === 'then')
    throw new Error("a proxy with a method `then` would pass for a promise. Choose another key, with name: 'Then'.");
  const { timeoutMs } = method;
  const object = method.object?.name === Self.name ? owner : method.object;
  const input = namedValues(method.in);
  const output = results(method.out ?? (object && 'o'));
  if (object !== undefined) {
    if (object !== owner) modelOf(object);
    if (method.out !== undefined && method.out !== 'o' && method.out !== 'ao')
      throw new Error("with `object`, out is 'o' or 'ao'");
  }
  if (method.noReply && output.args.length > 0) throw new Error('a method with noReply cannot have results');
  return {
    key,
    name: memberName(wireName(key, method.name)),
    annotations: annotationsOf(method, method.noReply ? [NO_REPLY_ANNOTATION, 'true'] : undefined),
    signature: input.body.signature,
    input,
    output,
    flags: flagsByte(method),
    timeoutMs: timeoutMs === undefined ? undefined : checkLimit('timeoutMs', timeoutMs, 0),
    object,
    optional: method.optional === true,
  };
}

function propertyModel(key: string, property: PropertyDefinition, inherited: EmitsChanged): PropertyModel {
  checkKeys('a property', property, PROPERTY_KEYS);
  const { type, access = 'read', emitsChanged = inherited } = property;
  if (!['read', 'write', 'readwrite'].includes(access))
    throw new Error(`access is 'read', 'write' or 'readwrite', not ${access}`);
  return {
    key,
    name: checkXmlText(propertyName(wireName(key, property.name))),
    annotations: annotationsOf(property, emitsChangedAnnotation(emitsChanged, inherited)),
    type,
    signature: codecOf(type).signature,
    access,
    emitsChanged,
    cache: emitsChanged !== false && property.cache !== false,
    optional: property.optional === true,
  };
}

function signalModel(key: string, signal: SignalDefinition): SignalModel {
  checkKeys('a signal', signal, SIGNAL_KEYS);
  const values = namedValues(signal.args);
  return {
    key,
    name: memberName(wireName(key, signal.name)),
    annotations: annotationsOf(signal),
    signature: values.body.signature,
    ...values,
  };
}

function errorModel(key: string, error: ErrorDefinition, interfaceName: string): ErrorModel {
  checkKeys('an error', error, ERROR_KEYS);
  const values = namedValues(error.args);
  if (values.body.signature.includes('h'))
    throw new Error('an error cannot carry a descriptor, as most callers would never close it');
  const name = errorName(error.name ?? `${interfaceName}.Error.${wireName(key, undefined)}`);
  return { key, name, annotations: [], types: error.args ?? {}, ...values };
}

function emitsChangedAnnotation(mode: EmitsChanged, inherited: EmitsChanged): Annotation | undefined {
  if (![true, false, 'invalidates', 'const'].includes(mode))
    throw new Error(`emitsChanged is true, false, 'invalidates' or 'const', not ${JSON.stringify(mode)}`);
  return mode === inherited ? undefined : [EMITS_CHANGED_ANNOTATION, String(mode)];
}
