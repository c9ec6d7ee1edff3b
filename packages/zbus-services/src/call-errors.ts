import { DBusError, StandardError, ZbusError } from '@x/zbus';

const isOneOf = (error: unknown, names: readonly (keyof typeof StandardError)[]): boolean =>
  error instanceof DBusError && names.some((name) => StandardError[name] === error.errorName);

/** Whether it is a `ZbusError` of this kind. */
export function hasCode(error: unknown, code: ZbusError['code']): boolean {
  return error instanceof ZbusError && error.code === code;
}

/** Whether a call failed because its service is not running, or left without a reply. */
export function isAbsent(error: unknown): boolean {
  return isOneOf(error, ['ServiceUnknown', 'NameHasNoOwner', 'NoReply']);
}

/** Whether a call failed because the service lacks the object or the interface. Libraries differ in how they say so. */
export function isNotServed(error: unknown): boolean {
  return isOneOf(error, ['UnknownObject', 'UnknownInterface', 'UnknownMethod']);
}
