/** The four kinds of message, named as match rules name them. */
export type MessageType = 'method_call' | 'method_return' | 'error' | 'signal';

/** The flags of a method call. */
export interface CallFlags {
  /** Asks for no reply. The call is done once it is written. */
  readonly noReply?: boolean;
  /** Tells the bus not to start the service for this call. */
  readonly noAutoStart?: boolean;
  /** Lets the service ask the user for authorization, which can take minutes: raise `timeoutMs` too. */
  readonly allowInteractiveAuthorization?: boolean;
}

/** All that a message says apart from its body. */
export interface Header extends Required<CallFlags> {
  /** The kind of message. */
  readonly type: MessageType;
  /** The number that the sender gave it, and that a reply refers to. */
  readonly serial: number;
  /** The object that is called, or that signals. */
  readonly path: string | undefined;
  /** The interface of the method or signal. A call may leave it out. */
  readonly interface: string | undefined;
  /** The name of the method or signal. */
  readonly member: string | undefined;
  /** The name of the error, in an error reply. */
  readonly errorName: string | undefined;
  /** The serial of the call that this answers. */
  readonly replySerial: number | undefined;
  /** Whom it is for. A broadcast signal has none. */
  readonly destination: string | undefined;
  /** The sender's unique name. A bus fills it in, so it can be trusted there; a direct peer can write anything. */
  readonly sender: string | undefined;
  /** The types of the body's values. Empty when there are none. */
  readonly signature: string;
  /** How many descriptors travel with the message. */
  readonly unixFds: number;
}

/** The kinds of message by their number on the wire. */
export const MESSAGE_TYPES: readonly (MessageType | undefined)[] = [
  undefined,
  'method_call',
  'method_return',
  'error',
  'signal',
];

export const NO_REPLY = 1;
export const NO_AUTO_START = 2;
export const ALLOW_INTERACTIVE_AUTHORIZATION = 4;

/** The codes of the header fields. */
export const PATH = 1;
export const INTERFACE = 2;
export const MEMBER = 3;
export const ERROR_NAME = 4;
export const REPLY_SERIAL = 5;
export const DESTINATION = 6;
export const SENDER = 7;
export const SIGNATURE = 8;
export const UNIX_FDS = 9;
/** The one-letter type of each field, at the index of its code. */
export const FIELD_TYPES = '-osssussgu';

/** Where the numbers of the fixed part are, and its size. */
export const FLAGS_AT = 2;
export const BODY_LENGTH_AT = 4;
export const SERIAL_AT = 8;
export const FIELDS_LENGTH_AT = 12;
export const FIXED_SIZE = 16;

export const LITTLE_ENDIAN = 0x6c;
export const BIG_ENDIAN = 0x42;
export const PROTOCOL_VERSION = 1;
export const MAX_MESSAGE_BYTES = 0x800_0000;
export const MAX_FIELDS_BYTES = 0x400_0000;

/** Reserved for a library's own use: a bus disconnects whoever sends them. */
export const LOCAL_PATH = '/org/freedesktop/DBus/Local';
export const LOCAL_INTERFACE = 'org.freedesktop.DBus.Local';

/** The bus's own name, which is also its interface, and its path. */
export const BUS_NAME = 'org.freedesktop.DBus';
export const BUS_PATH = '/org/freedesktop/DBus';

/** The flags byte for `flags`. A flag that they leave out is taken from `defaults`. */
export function flagsByte(flags: CallFlags, defaults = 0): number {
  return (
    ((flags.noReply ?? defaults & NO_REPLY) ? NO_REPLY : 0) |
    ((flags.noAutoStart ?? defaults & NO_AUTO_START) ? NO_AUTO_START : 0) |
    ((flags.allowInteractiveAuthorization ?? defaults & ALLOW_INTERACTIVE_AUTHORIZATION)
      ? ALLOW_INTERACTIVE_AUTHORIZATION
      : 0)
  );
}

/** The method or signal as people write it: `org.zbus.MyGreeter1.SayHello`. */
export function memberText(header: Pick<Header, 'interface' | 'member'>): string {
  return header.interface === undefined ? `${header.member}` : `${header.interface}.${header.member}`;
}
