import type { CodecSuite, Row } from '../harness/suite.js';
import { loadOurs, loadProtobufEs, loadProtobufjs } from './protobuf/libraries.js';
import { jsonContenderOf } from './protobuf/workload.js';

function rowsOf(task: 'write' | 'read', target: Pick<Row, 'mustReach' | 'aim'>): Row[] {
  const work = `ProtoJSON ${task}, 512 log records`;
  return [
    { work, task, beside: '@bufbuild/protobuf', ratio: 'speed', ...target },
    { work, task, beside: 'protobufjs', ratio: 'speed', mustReach: 1 },
  ];
}

/** ProtoJSON: a batch of OpenTelemetry log records, as text. */
export const suite: CodecSuite = {
  contenders: {
    ours: () => loadOurs().then(jsonContenderOf),
    protobufjs: () => loadProtobufjs().then(jsonContenderOf),
    '@bufbuild/protobuf': () => loadProtobufEs().then(jsonContenderOf),
  },
  rows: [...rowsOf('write', { mustReach: 1.4, aim: 2 }), ...rowsOf('read', { mustReach: 2, aim: 3 })],
};
