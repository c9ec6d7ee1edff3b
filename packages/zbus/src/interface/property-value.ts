import type { Variant } from '@x/zvariant';
import { reasonOf } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import type { InterfaceModel, PropertyModel } from './model.js';

/** The value of a property, out of the variant that it travels in. Throws `SIGNATURE_MISMATCH`. */
export function propertyValue(model: InterfaceModel, property: PropertyModel, variant: Variant): unknown {
  if (variant.signature !== property.signature) {
    const reason = `has the signature '${variant.signature}', but '${property.signature}' is expected`;
    throw new ZbusError('SIGNATURE_MISMATCH', `the value of ${model.name}.${property.name} ${reason}`);
  }
  if (typeof property.type === 'string') return variant.value;
  try {
    return variant.as(property.type);
  } catch (cause) {
    const reason = `does not fit its declared type: ${reasonOf(cause)}`;
    throw new ZbusError('SIGNATURE_MISMATCH', `the value of ${model.name}.${property.name} ${reason}`, { cause });
  }
}
