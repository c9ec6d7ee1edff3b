import { codecsOf } from '@x/zvariant/wire';
import { ListBody } from '../message/body.js';
import { readConverted } from '../message/convert-received.js';
import type { Frame } from '../message/frame.js';
import { type Header, memberText } from '../message/header.js';
import type { InterfaceModel, MethodModel, SignalModel } from './model.js';

/** The method that a call is for. If no overload has the call's signature, it is the first, which will refuse it. */
export function calledMethod({ methods }: InterfaceModel, { member, signature }: Header): MethodModel | undefined {
  const first = methods.get(member!);
  return first?.overloads?.find((method) => method.signature === signature) ?? first;
}

/** Why no overload of a method takes a call, or `undefined` if one does or the method has no overloads. */
export function overloadMismatch({ signature, overloads }: MethodModel, call: Header): string | undefined {
  if (overloads === undefined || signature === call.signature) return undefined;
  const expected = overloads.map((method) => `'${method.signature}'`).join(' or ');
  return `${memberText(call)} has the signature '${call.signature}', but ${expected} is expected`;
}

/**
 * The overload that a received signal belongs to: the one with its signature, or else the closest that it converts to
 * without loss. It is `undefined` if the signal fits none.
 */
export function receivedOverload(overloads: readonly SignalModel[], frame: Frame): SignalModel | undefined {
  const { signature } = frame.header;
  const exact = overloads.find((signal) => signal.signature === signature);
  if (exact !== undefined) return exact;
  const given = codecsOf(signature);
  const sameTypes = ({ args }: SignalModel): number =>
    args.filter((argument, index) => argument.signature === given[index]?.signature).length;
  return overloads
    .filter((signal) => converts(frame, signal.signature))
    .sort((a, b) => b.args.length - a.args.length || sameTypes(b) - sameTypes(a))[0];
}

function converts(frame: Frame, signature: string): boolean {
  try {
    readConverted(frame, new ListBody(signature), true);
    return true;
  } catch {
    return false;
  }
}
