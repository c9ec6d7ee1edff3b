import { t } from '@x/sval';
import { pb } from '@x/sval-protobuf';
import { applyFieldMask } from '@x/sval-protobuf/well-known';
import { describe, expect, it } from 'vitest';
import { thrownBy, unhex } from './codecs.js';

const Address = pb.message({ postCode: t.text, line1: pb.named(t.text, 'line_1') }, { name: 'Address' });
const User = pb.message({
  displayName: t.text,
  age: t.option(t.u32),
  homeAddress: Address,
  tags: t.seq(t.text),
  contact: t.union({ email: t.text, postal: Address }).flatten(),
  retries: pb.default(t.u32, 3),
});
const stored = () => ({
  displayName: 'Ada',
  age: 36,
  homeAddress: { postCode: 'N1', line1: 'Old Street' },
  tags: ['a'],
  contact: { case: 'email', value: 'ada@example.org' },
  $unknown: unhex('7801'),
});
const NO_CASE = { case: undefined, value: undefined };

describe('a field mask', () => {
  it('keeps only the named fields, without a target', () => {
    const read = applyFieldMask(User, { paths: ['display_name', 'home_address.line_1', 'postal'] }, stored());
    expect(read).toEqual({
      displayName: 'Ada',
      homeAddress: { postCode: '', line1: 'Old Street' },
      tags: [],
      contact: NO_CASE,
    });
    expect(read.retries).toBe(3);
  });

  it.each([
    ['replaces a list', ['tags'], { tags: ['b'], age: 1 }, { tags: ['b'] }],
    [
      'clears what the source lacks',
      ['age', 'display_name', 'email'],
      {},
      { age: undefined, displayName: '', contact: NO_CASE },
    ],
    ['sets a zero', ['age'], { age: 0 }, { age: 0 }],
    [
      'goes into a message',
      ['home_address.post_code'],
      { homeAddress: { postCode: 'E2' } },
      { homeAddress: { postCode: 'E2', line1: 'Old Street' } },
    ],
    [
      'clears inside a message that the source lacks',
      ['home_address.line_1'],
      {},
      { homeAddress: { postCode: 'N1', line1: '' } },
    ],
    [
      'takes the shorter of two paths',
      ['home_address', 'home_address.post_code'],
      { homeAddress: {} },
      { homeAddress: { postCode: '', line1: '' } },
    ],
    [
      'changes the case of a oneof',
      ['postal.post_code'],
      { contact: { case: 'postal', value: { postCode: 'E2', line1: 'x' } } },
      { contact: { case: 'postal', value: { postCode: 'E2', line1: '' } } },
    ],
    ['leaves another case alone', ['postal', 'postal.post_code'], {}, {}],
    ['changes nothing with no paths', [], { age: 1 }, {}],
    [
      'replaces every field with *',
      ['*'],
      { age: 1 },
      { displayName: '', age: 1, homeAddress: undefined, tags: [], contact: NO_CASE },
    ],
  ])('%s, and leaves the target as it was', (_, paths, source, changes) => {
    const target = stored();
    expect(applyFieldMask(User, { paths }, source, target)).toEqual({ ...stored(), ...changes });
    expect(target).toEqual(stored());
  });

  it.each([
    ['displayName', 'the message has no field "displayName". Write display_name'],
    ['home_address.city', 'Address has no field "city"'],
    ['tags.0', 'tags is no single message'],
    ['contact', 'has no field "contact"'],
    ['__proto__.x', 'has no field "__proto__"'],
    ['', 'has no field ""'],
  ])('refuses the path %j', (path, reason) => {
    expect(thrownBy(() => applyFieldMask(User, { paths: [path] }, {}))).toMatchObject({
      code: 'INVALID_ARGUMENT',
      reason: expect.stringContaining(reason),
    });
  });
});
