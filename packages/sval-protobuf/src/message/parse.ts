import { located } from '../error-path.js';
import type { MessageSchema } from './infer.js';

/** Checks a message and fills in its zeros. A fault is a `ProtobufError`, as it is for the encoder. */
export function parseMessage<T>(schema: MessageSchema<T>, message: unknown): T {
  try {
    return schema.parse(message);
  } catch (error) {
    throw located(error);
  }
}
