export { type DefinitionOptions, toDefinition } from './definition/to-definition.js';
export { XmlError, type XmlErrorCode, type XmlErrorOptions } from './error.js';
export { formatIntrospection } from './format.js';
export { type IntrospectOptions, type IntrospectProxyOptions, introspect, introspectProxy } from './live/introspect.js';
export { type IntrospectedObject, type IntrospectTreeOptions, introspectTree } from './live/walk.js';
export type {
  AnnotationInfo,
  ArgumentInfo,
  Described,
  InterfaceInfo,
  MethodArgumentInfo,
  MethodInfo,
  NodeInfo,
  PropertyInfo,
  SignalInfo,
} from './model.js';
export { DEFAULT_XML_LIMITS, type ParseOptions, type WarningOptions, type XmlLimits } from './options.js';
export { parseIntrospection } from './parse.js';
