import { runPlugin } from '@x/protoc-gen-sval';
import { t } from '@x/sval';
import { pb, toProtobuf } from '@x/sval-protobuf';
import { expectSame, type Features } from '../probe.js';

export const features: Features = {
  '`@x/protoc-gen-sval`'() {
    const File = pb.message({ name: t.text, messageType: t.seq(pb.message({ name: t.text })).index(4) });
    const Request = pb.message({ fileToGenerate: t.seq(t.text), protoFile: t.seq(File).index(15) });
    const protoFile = [{ name: 'lamp.proto', messageType: [{ name: 'Lamp' }] }];
    const response = runPlugin(toProtobuf(Request, { fileToGenerate: ['lamp.proto'], protoFile }));
    expectSame(/export const Lamp: .* = pb\.message\(/.test(new TextDecoder().decode(response)), true);
  },
};
