import { fromProtobuf, ProtobufError, toProtobuf } from '@x/sval-protobuf';
import { type DynamicMessage, fromDescriptorSet } from '@x/sval-protobuf/descriptors';
import { descriptorsOf, serve } from './serve.js';

const registry = fromDescriptorSet(descriptorsOf('released'));

serve<DynamicMessage>({
  isRefusal: (error) => error instanceof ProtobufError,
  formats(messageType) {
    // fromDescriptorSet refuses an edition that is not released, because its rules may still change.
    if (messageType.includes('.edition_unstable.')) return undefined;
    const schema = registry.message(messageType);
    return {
      protobufPayload: {
        read: (bytes) => fromProtobuf(schema, bytes),
        write: (message) => toProtobuf(schema, message),
      },
    };
  },
});
