import { fromProtobuf, ProtobufError, toProtobuf } from '@x/sval-protobuf';
import { type DynamicMessage, fromDescriptorSet } from '@x/sval-protobuf/descriptors';
import { fromProtoJson, toProtoJson } from '@x/sval-protobuf/json';
import { descriptorsOf, serve } from './serve.js';

const registry = fromDescriptorSet(descriptorsOf('released'));

serve<DynamicMessage>({
  isRefusal: (error) => error instanceof ProtobufError,
  formats(messageType, { testCategory }) {
    // fromDescriptorSet refuses an edition that is not released, because its rules may still change.
    if (messageType.includes('.edition_unstable.')) return undefined;
    const schema = registry.message(messageType);
    const unknownKeys = testCategory === 'JSON_IGNORE_UNKNOWN_PARSING_TEST' ? 'ignore' : 'refuse';
    return {
      protobufPayload: {
        read: (bytes) => fromProtobuf(schema, bytes),
        write: (message) => toProtobuf(schema, message),
      },
      jsonPayload: {
        read: (json) => fromProtoJson(schema, json, { registry, unknownKeys }),
        write: (message) => toProtoJson(schema, message, { registry }),
      },
    };
  },
});
