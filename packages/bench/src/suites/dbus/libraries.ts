import { createRequire } from 'node:module';
import type { Contender } from '../../harness/suite.js';
import { MANAGED_OBJECTS, otherBodies, plain, replies, type Wrap } from './workload.js';

/** One library's codec, for a body of one value. */
interface Library {
  readonly wrap: Wrap<unknown>;
  encode(signature: string, value: unknown): Uint8Array;
  decode(signature: string, bytes: Uint8Array): unknown;
  comparable?(bytes: Uint8Array): Uint8Array;
}

// Neither peer exports its codec, so their own modules are loaded.
const require = createRequire(import.meta.url);

/** Handles each reply in turn and, like a program, holds one result at a time. */
function lastOf<T>(inputs: readonly T[], handle: (input: T) => unknown): unknown {
  return inputs.reduce<unknown>((_, input) => handle(input), undefined);
}

function contender({ wrap, encode, decode, comparable = (bytes) => bytes }: Library): Contender {
  const values = replies(wrap);
  const encoded = values.map((value) => encode(MANAGED_OBJECTS, value));
  const others = otherBodies(wrap);
  return {
    tasks: {
      encode: { run: () => lastOf(values, (value) => encode(MANAGED_OBJECTS, value)), canonical: comparable },
      decode: { run: () => lastOf(encoded, (bytes) => decode(MANAGED_OBJECTS, bytes)), canonical: plain },
    },
    warmUp: () => others.map(([signature, value]) => decode(signature, encode(signature, value))),
  };
}

/** Our codec, by signature. So that results can be compared, GVariant's are turned into D-Bus bytes. */
export async function ours(format: 'dbus' | 'gvariant'): Promise<Contender> {
  const { toBytes, fromBytes, Variant } = await import('@x/zvariant');
  const options = { format };
  return contender({
    wrap: (signature, value) => new Variant(signature, value),
    encode: (signature, value) => toBytes(signature, value, options),
    decode: (signature, bytes) => fromBytes(signature, bytes, options),
    comparable: (bytes) =>
      format === 'dbus' ? bytes : toBytes(MANAGED_OBJECTS, fromBytes(MANAGED_OBJECTS, bytes, options)),
  });
}

/** dbus-native with its defaults, with which it decodes a variant to the bare value. */
export async function dbusNative(): Promise<Contender> {
  const { Variant } = require('dbus-native');
  const marshall = require('dbus-native/lib/marshall');
  const unmarshall = require('dbus-native/lib/unmarshall');
  return contender({
    wrap: (signature, value) => new Variant(signature, value),
    encode: (signature, value) => marshall(signature, [value]),
    decode: (signature, bytes) => unmarshall(bytes, signature)[0],
  });
}

/** dbus-next, through the steps that its connection takes for a body. */
export async function dbusNext(): Promise<Contender> {
  const { Variant } = require('dbus-next');
  const { marshallMessage, messageToJsFmt } = require('dbus-next/lib/marshall-compat');
  const DBusBuffer = require('dbus-next/lib/dbus-buffer');
  const { endianness } = require('dbus-next/lib/constants');
  return contender({
    wrap: (signature, value) => new Variant(signature, value),
    encode(signature, value) {
      const [message]: [Buffer] = marshallMessage({ serial: 1, type: 2, replySerial: 1, signature, body: [value] });
      return message.subarray(message.length - message.readUInt32LE(4));
    },
    decode(signature, bytes) {
      const body = new DBusBuffer(bytes, 0, endianness.le, []).read(signature);
      return messageToJsFmt({ signature, body }).body[0];
    },
  });
}

/** `JSON.parse` on the same data, without the types. */
export async function json(): Promise<Contender> {
  const texts = replies((_, value) => value).map((value) => JSON.stringify(plain(value)));
  return { tasks: { decode: { run: () => lastOf(texts, (text) => JSON.parse(text)) } } };
}
