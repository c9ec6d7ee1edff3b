import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toJson } from '@x/sval/json';
import { fromDescriptorSet } from '@x/sval-protobuf/descriptors';
import { fromProtoJson, toProtoJson } from '@x/sval-protobuf/json';
import { describe, expect, it } from 'vitest';
import { descriptorSet } from '../../anybuf/test/protoc.js';
import { generate, scratch } from './generated.js';

const FILES = {
  'names.proto': `syntax = "proto2";
    message Names {
      optional int32 order_id = 1; optional int32 line_1 = 2; optional int32 lowerCamel = 3; optional int32 Upper = 4;
      optional int32 zip = 5 [json_name = "post'code"]; oneof choice { int32 HTTP_status = 6; }
      reserved "gone";
    }`,
};
const VALUE = { orderId: 1, line1: 2, lowerCamel: 3, Upper: 4, zip: 5, choice: { case: 'HTTPStatus', value: 6 } };
const BY_JSON_NAME = '{"orderId":1,"line1":2,"lowerCamel":3,"Upper":4,"post\'code":5,"HTTPStatus":6}';
const BY_NAME = '{"order_id":1,"line_1":2,"lowerCamel":3,"Upper":4,"zip":5,"HTTP_status":6}';

/** What version 0.1 of the plugin wrote for the schema. */
const RELEASED = `import { t } from '@x/sval';
import { pb } from '@x/sval-protobuf';
export const Names = pb.message(
  {
    orderId: t.option(t.i32).index(1),
    line1: t.option(t.i32).index(2),
    lowerCamel: t.option(t.i32).index(3),
    Upper: t.option(t.i32).index(4),
    zip: t.option(t.i32).index(5),
    choice: t.union({
      HTTPStatus: t.i32.index(6),
    }).flatten(),
  },
  { name: 'Names' },
);`;

describe('the names of fields', async () => {
  const path = join(generate(FILES), 'names_sval.ts');
  writeFileSync(join(scratch, 'released.ts'), RELEASED);
  const [generated, released] = [(await import(path)).Names, (await import(join(scratch, 'released.ts'))).Names];

  it('are written only where the key does not imply them', () => {
    const source = readFileSync(path, 'utf8');
    expect(Array.from(source.matchAll(/(\w+): pb\.named/g), ([, key]) => key)).toEqual([
      'line1',
      'lowerCamel',
      'zip',
      'HTTPStatus',
    ]);
    expect(source).toContain("reserved: ['gone']");
  });

  it.each([
    ['generated', generated],
    ['run-time', fromDescriptorSet(descriptorSet(FILES)).message('Names')],
  ])('are those of the file in the ProtoJSON of a %s schema, and do not change toJson', (_, schema) => {
    expect(toProtoJson(schema, VALUE)).toBe(BY_JSON_NAME);
    expect(toProtoJson(schema, VALUE, { protoNames: true })).toBe(BY_NAME);
    for (const json of [BY_JSON_NAME, BY_NAME]) expect(fromProtoJson(schema, json)).toEqual(VALUE);
    expect(toJson(schema.of(VALUE))).toBe(toJson(released.of(VALUE)));
  });

  it('are derived for a module of a released plugin, which lacks only json_name', () => {
    expect(toProtoJson(released, VALUE)).toBe(BY_JSON_NAME.replace("post'code", 'zip'));
    expect(fromProtoJson(released, BY_NAME)).toEqual(VALUE);
  });
});
