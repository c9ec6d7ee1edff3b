export {
  type BusName,
  busName,
  isBusName,
  isUniqueName,
  isWellKnownName,
  type UniqueName,
  uniqueName,
  type WellKnownName,
  wellKnownName,
} from './bus-name.js';
export {
  type ErrorName,
  errorName,
  type InterfaceName,
  interfaceName,
  isErrorName,
  isInterfaceName,
} from './interface-name.js';
export {
  isMemberName,
  isPropertyName,
  type MemberName,
  memberName,
  type PropertyName,
  propertyName,
} from './member-name.js';
export { NameError, type NameErrorCode, type NameKind } from './name-error.js';
