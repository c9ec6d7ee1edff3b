import { Variant } from '@x/zvariant';
import { DBusError } from '../errors/dbus-error.js';
import { reasonOf } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import type { PropertyModel } from '../interface/model.js';
import { isThenable } from '../link/operation.js';
import type { Binding, Call } from './binding.js';

/** A value, or a promise only where a getter gave one: objects with plain fields are read without waiting. */
export type Eventually<T> = T | Promise<T>;

/** Decides what a getter's failure means: it throws, or gives `undefined` to leave the property out. */
export type OnFailure = (error: unknown) => undefined;

/** Maps each item to an entry, and leaves out those whose value is `undefined`. */
export function gather<Item, T>(
  items: Iterable<Item>,
  keyOf: (item: Item) => string,
  read: (item: Item) => Eventually<T | undefined>,
): Eventually<Map<string, T>> {
  const list = [...items];
  const values: unknown[] = [];
  try {
    for (const item of list) values.push(read(item));
  } catch (error) {
    // The promises so far must not fail unheard.
    void Promise.allSettled(values);
    throw error;
  }
  const collect = (results: readonly unknown[]): Map<string, T> => {
    const entries = new Map<string, T>();
    results.forEach((value, index) => void (value !== undefined && entries.set(keyOf(list[index]!), value as T)));
    return entries;
  };
  return values.some(isThenable) ? Promise.all(values).then(collect) : collect(values);
}

/** Reads one property. A failure that is no `DBusError` is wrapped with the property's name. */
export function readProperty(
  binding: Binding,
  property: PropertyModel,
  call: Call | undefined,
  onFailure: OnFailure,
): Eventually<Variant | undefined> {
  const box = (value: unknown): Variant => new Variant(property.type, value as never);
  const failed: OnFailure = (cause) => {
    if (cause instanceof DBusError) return onFailure(cause);
    const reason = `the property ${binding.model.name}.${property.name} could not be read: ${reasonOf(cause)}`;
    return onFailure(new ZbusError('HANDLER_FAILED', reason, { cause }));
  };
  try {
    const value = binding.accessors.get(property.name)!.get(call && { ...call, served: binding.served });
    return isThenable(value) ? Promise.resolve(value).then(box).catch(failed) : box(value);
  } catch (error) {
    return failed(error);
  }
}

/** Reads the readable properties. One whose getter throws a `DBusError` is left out, as the specification has it. */
export function readAll(
  binding: Binding,
  call: Call | undefined,
  onFailure: OnFailure,
): Eventually<Map<string, Variant>> {
  const failed: OnFailure = (error) => (error instanceof DBusError ? undefined : onFailure(error));
  return gather(
    binding.model.properties.values(),
    (property) => property.name,
    (property) => (property.access === 'write' ? undefined : readProperty(binding, property, call, failed)),
  );
}

/** Reads the properties of several interfaces, by interface name. */
export function readInterfaces(
  bindings: Iterable<Binding>,
  call: Call | undefined,
  onFailure: OnFailure,
): Eventually<Map<string, Map<string, Variant>>> {
  return gather(
    bindings,
    (binding) => binding.model.name,
    (binding) => readAll(binding, call, onFailure),
  );
}
