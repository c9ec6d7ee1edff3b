import type { Outcome } from './harness/measure.js';
import type { Row } from './harness/suite.js';

/** The rows of docs/performance.md, in its order: a short name for the work, and the row that measures it. */
export const PUBLISHED: readonly (readonly [work: string, suite: string, task: string, beside: string])[] = [
  ['Import, connect and call once', 'startup', 'first-call', 'dbus-native'],
  ['CPU for each of the first 300 calls', 'startup', 'early-calls', 'dbus-native'],
  ['Client CPU for a call, in a flood', 'connection', 'client', 'dbus-native'],
  ['Client CPU for a call, in a flood', 'connection', 'client', 'dbus-next'],
  ['Client CPU for a call, in a flood', 'connection', 'client', 'sd-bus'],
  ['Server CPU for a call, in a flood', 'connection', 'server', 'dbus-native'],
  ['Server CPU for a call, in a flood', 'connection', 'server', 'sd-bus'],
  ['CPU for a signal, in a flood', 'connection', 'signal', 'dbus-native'],
  ['CPU for a signal, in a flood', 'connection', 'signal', 'sd-bus'],
  ['Latency of a call', 'connection', 'latency', 'sd-bus'],
  ['HTTP requests during a signal flood', 'host', 'http', 'dbus-native'],
  ['Memory for a served object', 'memory', 'object', 'dbus-native'],
  ['Encode 500 BlueZ devices, 8 times', 'dbus-codec', 'encode', 'dbus-native'],
  ['Decode 500 BlueZ devices, 8 times', 'dbus-codec', 'decode', 'dbus-native'],
  ['First decode of 500 BlueZ devices', 'dbus-first-decode', 'decode', 'dbus-native'],
  ['Encode 512 protobuf records', 'protobuf', 'encodeBatch', 'protobufjs'],
  ['Encode 512 protobuf records', 'protobuf', 'encodeBatch', '@bufbuild/protobuf'],
  ['Decode 512 protobuf records', 'protobuf', 'decodeBatch', 'protobufjs'],
  ['Decode 512 protobuf records', 'protobuf', 'decodeBatch', '@bufbuild/protobuf'],
  ['Decode a small protobuf message', 'protobuf', 'decodeSmall', 'protobufjs'],
  ['Write 512 records as ProtoJSON', 'protojson', 'write', '@bufbuild/protobuf'],
  ['Read 512 records from ProtoJSON', 'protojson', 'read', '@bufbuild/protobuf'],
  ['Write 512 records as JSON, by schema', 'json', 'schema', 'JSON.stringify'],
  ['Read 512 records from JSON, by schema', 'json', 'read', 'JSON.parse'],
  ['Write a ValueBag with toJson', 'json', 'bagText', 'safe-stable-stringify'],
  ['Write a ValueBag with JSON.stringify', 'json', 'bagJson', 'safe-stable-stringify'],
];

/** Whether a row of a suite is one of them. */
export function isPublished(suite: string, { task, beside }: Row): boolean {
  return PUBLISHED.some(([, ...names]) => names.join('\n') === [suite, task, beside].join('\n'));
}

/** Picks the published rows that have been measured, under their short names. */
export function publishedOf(outcomes: readonly Outcome[]): Outcome[] {
  return PUBLISHED.flatMap(([work, suite, task, beside]) => {
    const found = outcomes.find((one) => one.suite === suite && one.row.task === task && one.row.beside === beside);
    return found?.ours && found.theirs ? { ...found, row: { ...found.row, work } } : [];
  });
}
