import type { CodecSuite, Row } from '../harness/suite.js';
import { loadOurs, loadPbf, loadProtobufEs, loadProtobufjs } from './protobuf/libraries.js';
import { contenderOf } from './protobuf/workload.js';

function rowsOf(work: string, task: string, target: Pick<Row, 'mustReach' | 'aim'>): Row[] {
  return [
    { work, task, beside: 'protobufjs', ratio: 'speed', ...target },
    { work, task, beside: 'pbf', ratio: 'speed', mustReach: 1 },
    { work, task, beside: '@bufbuild/protobuf', ratio: 'speed', mustReach: 1 },
  ];
}

/** Protobuf: a batch of OpenTelemetry log records, and a small message. */
export const suite: CodecSuite = {
  contenders: {
    ours: () => loadOurs().then(contenderOf),
    protobufjs: () => loadProtobufjs().then(contenderOf),
    pbf: () => loadPbf().then(contenderOf),
    '@bufbuild/protobuf': () => loadProtobufEs().then(contenderOf),
  },
  rows: [
    ...rowsOf('protobuf encode, 512 log records', 'encodeBatch', { mustReach: 1.5, aim: 2 }),
    ...rowsOf('protobuf decode, 512 log records', 'decodeBatch', { mustReach: 1.2, aim: 1.5 }),
    ...rowsOf('protobuf encode, a small message', 'encodeSmall', { mustReach: 1.5 }),
    ...rowsOf('protobuf decode, a small message', 'decodeSmall', { mustReach: 1.3, aim: 2 }),
    // Too long for V8 to keep on its heap: ours gets a buffer of its own, and theirs a part of Node's shared pool.
    { work: 'protobuf encode, one log record', task: 'encodeRecord', beside: 'protobufjs', ratio: 'speed' },
  ],
};
