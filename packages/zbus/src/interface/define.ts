import { isSchema } from '@x/sval';
import { busName, memberName, propertyName } from '@x/zbus-names';
import type { WireType } from '@x/zvariant';
import { codecOf } from '@x/zvariant/wire';
import { checkKeys, checkLimit, reasonOf } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { NamedBody, NO_BODY } from '../message/body.js';
import { checkInterface, checkPath } from '../message/envelope.js';
import { flagsByte } from '../message/header.js';
import { annotationsOf, checkXmlText, EMITS_CHANGED_ANNOTATION, NO_REPLY_ANNOTATION } from './annotations.js';
import type {
  Arguments,
  EmitsChanged,
  InterfaceDefinition,
  MethodDefinition,
  PropertyDefinition,
  SignalDefinition,
} from './definition.js';
import type {
  Annotation,
  InterfaceModel,
  MemberModel,
  MethodModel,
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
];
const METHOD_KEYS = [
  ...COMMON_KEYS,
  'in',
  'out',
  'object',
  'timeoutMs',
  'noReply',
  'noAutoStart',
  'allowInteractiveAuthorization',
];
const PROPERTY_KEYS = [...COMMON_KEYS, 'type', 'access', 'emitsChanged'];
const SIGNAL_KEYS = [...COMMON_KEYS, 'args'];

const models = new WeakMap<InterfaceDefinition, InterfaceModel>();

/**
 * Describes an interface once, for typed proxies, served objects and introspection. It checks the definition, throws
 * `INVALID_DEFINITION` with the member at fault, and gives it back with its exact type.
 */
export function defineInterface<const D extends InterfaceDefinition>(definition: D): D {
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
    methods: members(definition.methods, methodModel),
    properties: members(definition.properties, (key, property) => propertyModel(key, property, emitsChanged)),
    signals: members(definition.signals, signalModel),
  };
}

function members<Definition, Model extends MemberModel>(
  definitions: Readonly<Record<string, Definition>> | undefined,
  build: (key: string, definition: Definition) => Model,
): Map<string, Model> {
  const byName = new Map<string, Model>();
  for (const [key, definition] of Object.entries(definitions ?? {})) {
    at(key, () => {
      const model = build(checkKey(key), definition);
      const other = byName.get(model.name);
      if (other !== undefined) throw new Error(`${other.key} is already called ${model.name} on the wire`);
      byName.set(model.name, model);
    });
  }
  return byName;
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

function methodModel(key: string, method: MethodDefinition): MethodModel {
  checkKeys('a method', method, METHOD_KEYS);
  if (key === 'then')
    throw new Error("a proxy with a method `then` would pass for a promise. Choose another key, with name: 'Then'.");
  const { object, timeoutMs } = method;
  const output = results(method.out ?? (object && 'o'));
  if (object !== undefined) {
    modelOf(object);
    if (method.out !== undefined && method.out !== 'o' && method.out !== 'ao')
      throw new Error("with `object`, out is 'o' or 'ao'");
  }
  if (method.noReply && output.args.length > 0) throw new Error('a method with noReply cannot have results');
  return {
    key,
    name: memberName(wireName(key, method.name)),
    annotations: annotationsOf(method, method.noReply ? [NO_REPLY_ANNOTATION, 'true'] : undefined),
    input: namedValues(method.in),
    output,
    flags: flagsByte(method),
    timeoutMs: timeoutMs === undefined ? undefined : checkLimit('timeoutMs', timeoutMs, 0),
    object,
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
  };
}

function signalModel(key: string, signal: SignalDefinition): SignalModel {
  checkKeys('a signal', signal, SIGNAL_KEYS);
  return {
    key,
    name: memberName(wireName(key, signal.name)),
    annotations: annotationsOf(signal),
    ...namedValues(signal.args),
  };
}

function emitsChangedAnnotation(mode: EmitsChanged, inherited: EmitsChanged): Annotation | undefined {
  if (![true, false, 'invalidates', 'const'].includes(mode))
    throw new Error(`emitsChanged is true, false, 'invalidates' or 'const', not ${JSON.stringify(mode)}`);
  return mode === inherited ? undefined : [EMITS_CHANGED_ANNOTATION, String(mode)];
}
