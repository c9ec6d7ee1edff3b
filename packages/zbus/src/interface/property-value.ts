import type { Variant, WireType } from '@x/zvariant';
import { codecOf } from '@x/zvariant/wire';
import { reasonOf } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { readerOf } from '../message/body.js';
import { discardFd } from '../message/received-fds.js';
import { keepOpen } from '../message/unread-fds.js';
import type { InterfaceModel, PropertyModel } from './model.js';

/** The value of a property, out of the variant that it travels in. Throws `SIGNATURE_MISMATCH`. */
export function propertyValue(
  model: InterfaceModel,
  property: PropertyModel,
  variant: Variant,
  hasFds: boolean,
): unknown {
  if (variant.signature !== property.signature) {
    const reason = `has the signature '${variant.signature}', but '${property.signature}' is expected`;
    throw new ZbusError('SIGNATURE_MISMATCH', `the value of ${model.name}.${property.name} ${reason}`);
  }
  if (typeof property.type === 'string' && !hasFds) return variant.value;
  try {
    return hasFds ? withOwnFds(variant, property.type) : variant.as(property.type);
  } catch (cause) {
    const reason = `does not fit its declared type: ${reasonOf(cause)}`;
    throw new ZbusError('SIGNATURE_MISMATCH', `the value of ${model.name}.${property.name} ${reason}`, { cause });
  }
}

/** Like `variant.as`, but who closes each descriptor then follows from `type`, and not from the variant that it came in. */
function withOwnFds({ signature, value }: Variant, type: WireType): unknown {
  const reader = readerOf(codecOf(signature), value);
  const result = codecOf(type).read(reader);
  for (const fd of reader.fds) {
    if (!reader.takenFds.includes(fd)) discardFd(fd);
    else if (!reader.variantFds.includes(fd)) keepOpen(fd);
  }
  return result;
}
