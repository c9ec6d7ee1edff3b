import { readFileSync, readSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { fromProtobuf, toProtobuf } from '@x/sval-protobuf';
import { fromDescriptorSet } from '@x/sval-protobuf/descriptors';

/** The suite's messages, as a descriptor set in the folder that is the testee's argument. */
export function descriptorsOf(editions: 'all' | 'released'): Uint8Array {
  return readFileSync(join(process.argv[2]!, `${editions}.binpb`));
}

/** The fields of `conformance.ConformanceRequest` that choose options. */
export interface Request {
  readonly testCategory: string;
  readonly printUnknownFields: boolean;
}

/** How a library reads and writes one message type in one format. */
export interface Format<Message, Payload> {
  read(payload: Payload): Message;
  write(message: Message): Payload;
}

/** A library's formats for one request, by the fields that carry them. */
export interface Formats<Message> {
  readonly protobufPayload: Format<Message, Uint8Array>;
  readonly jsonPayload?: Format<Message, string>;
  readonly textPayload?: Format<Message, string>;
}

/** A library under test. */
export interface Library<Message> {
  /** Gives `undefined` to skip the test. */
  formats(messageType: string, request: Request): Formats<Message> | undefined;
  /** Whether an error is the library's own way to refuse. Any other is a crash, which passes no test. */
  isRefusal(error: unknown): boolean;
}

type Payload = keyof Formats<unknown>;
type WholeRequest = Request & {
  readonly messageType: string;
  readonly requestedOutputFormat: string;
  readonly payload: { case: Payload; value: never };
};

const PAYLOADS: Record<string, Payload> = {
  PROTOBUF: 'protobufPayload',
  JSON: 'jsonPayload',
  TEXT_FORMAT: 'textPayload',
};

function answer<Message>(library: Library<Message>, request: WholeRequest): { case: string; value: unknown } {
  const { messageType, payload } = request;
  if (messageType === 'conformance.FailureSet') return { case: 'protobufPayload', value: new Uint8Array() };
  const formats = library.formats(messageType, request);
  const output = PAYLOADS[request.requestedOutputFormat]!;
  const [from, to] = [formats?.[payload.case], formats?.[output]];
  if (from === undefined || to === undefined) return { case: 'skipped', value: 'not supported' };
  let refusal = 'parseError';
  try {
    const message = from.read(payload.value);
    refusal = 'serializeError';
    return { case: output, value: to.write(message) };
  } catch (error) {
    return { case: library.isRefusal(error) ? refusal : 'runtimeError', value: String(error).toWellFormed() };
  }
}

/** Gives `undefined` when the runner has closed the pipe. */
function receive(length: number): Buffer | undefined {
  const bytes = Buffer.alloc(length);
  for (let filled = 0; filled < length; ) {
    const count = readSync(0, bytes, filled, length - filled, null);
    if (count === 0) return undefined;
    filled += count;
  }
  return bytes;
}

/** Answers the runner on standard input and output, where each message follows its length in four bytes. */
export function serve<Message>(library: Library<Message>): void {
  const set = fromDescriptorSet(descriptorsOf('released'));
  const ConformanceRequest = set.message<WholeRequest>('conformance.ConformanceRequest');
  const ConformanceResponse = set.message('conformance.ConformanceResponse');
  for (let head = receive(4); head !== undefined; head = receive(4)) {
    const request = fromProtobuf(ConformanceRequest, receive(head.readUInt32LE())!);
    const response = toProtobuf(ConformanceResponse, { result: answer(library, request) });
    head.writeUInt32LE(response.length);
    const frame = Buffer.concat([head, response]);
    for (let sent = 0; sent < frame.length; ) sent += writeSync(1, frame, sent);
  }
}
