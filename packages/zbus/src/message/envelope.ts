import { busName, errorName, interfaceName, memberName } from '@x/zbus-names';
import { assertObjectPath } from '@x/zvariant';
import { checkName, invalidArgument } from '../errors/invalid-argument.js';
import type { ZbusError } from '../errors/zbus-error.js';
import { type Header, LOCAL_INTERFACE, LOCAL_PATH, memberText } from './header.js';

/** Which method or signal a message is, and where it goes. */
export interface MemberAddress {
  /** Whom it is for. Leave it out for a broadcast signal, and on a peer-to-peer connection. */
  readonly destination?: string | undefined;
  /** The object. */
  readonly path: string;
  /** The interface. */
  readonly interface?: string | undefined;
  /** The name of the method or signal. */
  readonly member: string;
}

/** The part of a header that its sender chooses, checked. */
export class Envelope {
  /** The kind of message, as its number on the wire. */
  readonly type: number;
  readonly destination: string | undefined;
  path: string | undefined;
  interface: string | undefined;
  member: string | undefined;
  errorName: string | undefined;
  replySerial: number | undefined;
  /** For a call of `Properties`, the property or interface that it is about. It is not sent. */
  subject: string | undefined;
  /** The encoded header, kept by an envelope that is sent many times with one signature. */
  template: Uint8Array | undefined;

  constructor(type: number, destination: string | undefined) {
    this.type = type;
    this.destination = destination;
  }
}

/** A call as errors name it. */
export function callText(call: Envelope): string {
  const subject = call.subject === undefined ? '' : `(${call.subject})`;
  return `${memberText(call)}${subject} on ${call.destination ?? 'the peer'} at ${call.path}`;
}

/** Checks a path that a message may carry. */
export function checkPath(path: string): string {
  if (checkName(assertObjectPath, path).startsWith(LOCAL_PATH)) throw reserved(path);
  return path;
}

/** Checks an interface name that a message may carry. */
export function checkInterface(name: string): string {
  if (checkName(interfaceName, name).startsWith(LOCAL_INTERFACE)) throw reserved(name);
  return name;
}

/** dbus-daemon compares only the start, so it also refuses `/org/freedesktop/DBus/Locale`. */
function reserved(name: string): ZbusError {
  return invalidArgument(`${name} is reserved, and a bus disconnects whoever sends it`);
}

function memberEnvelope(type: number, address: MemberAddress): Envelope {
  const { destination } = address;
  const envelope = new Envelope(type, destination === undefined ? undefined : checkName(busName, destination));
  envelope.path = checkPath(address.path);
  if (address.interface !== undefined) envelope.interface = checkInterface(address.interface);
  envelope.member = checkName(memberName, address.member);
  return envelope;
}

/** The envelope of a method call. */
export function callEnvelope(address: MemberAddress): Envelope {
  return memberEnvelope(1, address);
}

/** The envelope of a signal. */
export function signalEnvelope(address: MemberAddress): Envelope {
  if (address.interface === undefined) throw invalidArgument('a signal needs an interface');
  return memberEnvelope(4, address);
}

/** The envelope of an answer to a call that came off the wire: an error if it has a name, otherwise a return. */
export function replyEnvelope(call: Header, name?: string): Envelope {
  const envelope = new Envelope(name === undefined ? 2 : 3, call.sender);
  envelope.replySerial = call.serial;
  if (name !== undefined) envelope.errorName = checkName(errorName, name);
  return envelope;
}

/** Checks a header that the program wants to answer, which it may have put together itself. */
export function checkAnswerable(call: Header): Header {
  if (call?.type !== 'method_call') throw invalidArgument(`only a method call can be answered, not a ${call?.type}`);
  checkSerial(call.serial);
  if (call.sender !== undefined) checkName(busName, call.sender);
  return call;
}

/** Checks a serial that the program chose. */
export function checkSerial(serial: number): number {
  if (Number.isInteger(serial) && serial > 0 && serial <= 0xffff_ffff) return serial;
  throw invalidArgument(`a serial is an integer from 1 to 4294967295, not ${serial}`);
}
