import { fromProtobuf, getExtensions, ProtobufError, toProtobuf } from '@x/sval-protobuf';
import { type DynamicMessage, fromDescriptorSet } from '@x/sval-protobuf/descriptors';
import { fromProtoJson, toProtoJson } from '@x/sval-protobuf/json';
import { fromProtoText, toProtoText } from '@x/sval-protobuf/text';
import { descriptorsOf, serve } from './serve.js';

const registry = fromDescriptorSet(descriptorsOf('released'));

serve<DynamicMessage>({
  isRefusal: (error) => error instanceof ProtobufError,
  formats(messageType, { testCategory, printUnknownFields }) {
    // fromDescriptorSet refuses an edition that is not released, because its rules may still change.
    if (messageType.includes('.edition_unstable.')) return undefined;
    const schema = registry.message(messageType);
    const unknownKeys = testCategory === 'JSON_IGNORE_UNKNOWN_PARSING_TEST' ? 'ignore' : 'refuse';
    return {
      protobufPayload: {
        read(bytes) {
          const message = fromProtobuf(schema, bytes);
          // Extensions stay encoded until a program asks for them, and that is when a faulty one is refused.
          getExtensions(schema, message, registry);
          return message;
        },
        write: (message) => toProtobuf(schema, message),
      },
      jsonPayload: {
        read: (json) => fromProtoJson(schema, json, { registry, unknownKeys }),
        write: (message) => toProtoJson(schema, message, { registry }),
      },
      textPayload: {
        read: (text) => fromProtoText(schema, text, { registry }),
        write: (message) => toProtoText(schema, message, { registry, unknownFields: printUnknownFields }),
      },
    };
  },
});
