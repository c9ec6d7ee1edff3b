import {
  createFileRegistry,
  fromBinary,
  fromJsonString,
  type Message,
  toBinary,
  toJsonString,
} from '@bufbuild/protobuf';
import { fromText, toText } from '@bufbuild/protobuf/txtpb';
import { FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt';
import { descriptorsOf, serve } from './serve.js';

const registry = createFileRegistry(fromBinary(FileDescriptorSetSchema, descriptorsOf('all')));

serve<Message>({
  // protobuf-es has no error class of its own.
  isRefusal: () => true,
  formats(messageType, { testCategory, printUnknownFields }) {
    const schema = registry.getMessage(messageType)!;
    const ignoreUnknownFields = testCategory === 'JSON_IGNORE_UNKNOWN_PARSING_TEST';
    return {
      protobufPayload: {
        read: (bytes) => fromBinary(schema, bytes),
        write: (message) => toBinary(schema, message),
      },
      jsonPayload: {
        read: (json) => fromJsonString(schema, json, { registry, ignoreUnknownFields }),
        write: (message) => toJsonString(schema, message, { registry }),
      },
      textPayload: {
        read: (text) => fromText(schema, text, { registry }),
        write: (message) => toText(schema, message, { registry, printUnknownFields }),
      },
    };
  },
});
