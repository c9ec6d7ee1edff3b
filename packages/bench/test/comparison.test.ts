// What the README says that other libraries have and we lack, at the versions that the benchmark installs.
import { create, toJsonString } from '@bufbuild/protobuf';
import { toText } from '@bufbuild/protobuf/txtpb';
import { DurationSchema } from '@bufbuild/protobuf/wkt';
import protobufjs from 'protobufjs';
import protojson from 'protobufjs/ext/protojson.js';
import textformat from 'protobufjs/ext/textformat.js';
import { expect, test } from 'vitest';

test('protobufjs parses .proto text, and writes ProtoJSON and the text format', () => {
  const { root } = protobufjs.parse('syntax = "proto3"; message Item { uint32 id = 1; }');
  const Item = root.lookupType('Item');
  expect(protojson.toJsonString(Item, { id: 150 })).toBe('{"id":150}');
  expect(textformat.toText(Item, { id: 150 }).trim()).toBe('id: 150');
});

test('protobuf-es writes ProtoJSON and the text format', () => {
  const duration = create(DurationSchema, { seconds: 3n });
  expect(toJsonString(DurationSchema, duration)).toBe('"3s"');
  expect(toText(DurationSchema, duration).trim()).toBe('seconds: 3');
});
