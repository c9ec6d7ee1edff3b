import { Bufany } from '@x/anybuf';
import fc from 'fast-check';
import { expect } from 'vitest';
import { literal, SCALARS } from '../../anybuf/test/scalars.js';
import { decode, encode, hex, protoc } from './codecs.js';

// Random .proto files, written as people write them, and random messages of their types. A message is made three
// times over from the same choices: as text for protoc, as input for us, and as what decoding must give.

const seed = Number(process.env.FUZZ_SEED ?? 1);
const draws = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 10_007 });
let drawn = 0;
const below = (limit) => draws[drawn++ % draws.length] % limit;
const chance = (percent) => below(100) < percent;
const pick = (list) => list[below(list.length)];
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const POOLS = Object.fromEntries(
  Object.entries(SCALARS).map(([type, all]) => [type, fc.sample(all, { seed, numRuns: 60 })]),
);
const zeroOf = (type) => ({ bool: false, string: '', bytes: new Uint8Array() })[type] ?? (type.endsWith('64') ? 0n : 0);
const scalarOf = (type) => (chance(25) ? zeroOf(type) : pick(POOLS[type]));
/** In the order in which protoc's deterministic output has them. */
const MAP_KEYS = {
  string: ['', 'a', 'b c'],
  bool: [false, true],
  sint32: [-3, 0, 9],
  uint64: [0n, 2n ** 63n],
  fixed32: [0, 7],
};

function randomEnum(file, scope, name) {
  const isClosed = file.isEdition ? chance(30) : file.dialect === 'proto2';
  const numbers = [isClosed && chance(50) ? 3 : 0, ...[1, 2, 300, -1, 2 ** 31 - 1].filter(() => chance(50))];
  const values = numbers.map((number, index) => ({ name: `${name.toUpperCase()}_V${index}`, number }));
  const alias = chance(30) ? { name: `${name.toUpperCase()}_ALIAS`, of: pick(values) } : undefined;
  const lines = [
    alias && 'option allow_alias = true;',
    file.isEdition && isClosed && 'option features.enum_type = CLOSED;',
    ...values.map((value) => `${value.name} = ${value.number};`),
    alias && `${alias.name} = ${alias.of.number};`,
  ];
  return {
    fullName: `${scope}.${name}`,
    values,
    alias,
    isClosed,
    source: `enum ${name} { ${lines.filter(Boolean).join(' ')} }`,
  };
}

function randomField(file, message, serial, number, isInOneof) {
  const { dialect, isEdition } = file;
  const visible = [file, ...file.imports];
  const enums = visible.flatMap((each) => each.enums).filter((each) => dialect !== 'proto3' || !each.isClosed);
  const type = pick([
    pick(Object.keys(POOLS)),
    pick(Object.keys(POOLS)),
    pick(enums),
    pick(visible.flatMap((each) => each.messages)),
  ]);
  const field = { name: `field_${serial}_x`, key: `field${serial}X`, number, type, label: 'optional' };
  const options = [];
  let prefix = '';
  const shape = isInOneof ? 'single' : pick(['single', 'single', 'single', 'repeated', 'map']);
  if (shape === 'map' && (type.values?.[0].number ?? 0) === 0 && !(type.isClosed && file.isImplicit)) {
    Object.assign(field, { label: 'map', mapKey: pick(Object.keys(MAP_KEYS)) });
    return { ...field, source: `map<${field.mapKey}, ${type.fullName ?? type}> ${field.name} = ${number};` };
  }
  if (shape !== 'single') {
    field.label = 'repeated';
    prefix = 'repeated';
    if (!type.fields && type !== 'string' && type !== 'bytes' && chance(40)) {
      options.push(
        isEdition ? `features.repeated_field_encoding = ${pick(['PACKED', 'EXPANDED'])}` : `packed = ${chance(50)}`,
      );
    }
  } else if (!isInOneof) {
    const labels = { proto2: ['optional', 'optional', 'required'], proto3: ['implicit', 'implicit', 'optional'] }[
      dialect
    ];
    const usual = file.isImplicit ? 'implicit' : 'optional';
    field.label = pick(labels ?? [usual, usual, 'optional', 'implicit', 'required']);
    if (type.fields || (type.isClosed && field.label === 'implicit')) field.label = 'optional';
    const presence = { optional: 'EXPLICIT', implicit: 'IMPLICIT', required: 'LEGACY_REQUIRED' }[field.label];
    if (isEdition && !type.fields && field.label !== usual) options.push(`features.field_presence = ${presence}`);
    if (dialect === 'proto2' || (dialect === 'proto3' && field.label === 'optional' && !type.fields))
      prefix = field.label;
    if (dialect !== 'proto3' && field.label !== 'implicit' && !type.fields && chance(40)) {
      field.default = type.values ? pick(type.values).name : scalarOf(type);
      const text = type.values ? field.default : literal(field.default);
      options.push(`default = ${text.replace(/^(-?)Infinity$/, '$1inf').replace(/^NaN$/, 'nan')}`);
    }
  }
  if (isEdition && type.fields && chance(40))
    options.push(`features.message_encoding = ${pick(['DELIMITED', 'LENGTH_PREFIXED'])}`);
  if (dialect === 'proto2' && type.fields && chance(50)) {
    const group = { fullName: `${message.fullName}.Group${serial}` };
    const body = fillMessage(file, group, below(3));
    return {
      ...field,
      type: group,
      name: `Group${serial}`,
      key: `group${serial}`,
      source: `${prefix} group Group${serial} = ${number} { ${body} }`,
    };
  }
  const suffix = options.length > 0 ? ` [${options.join(', ')}]` : '';
  return { ...field, source: `${prefix} ${type.fullName ?? type} ${field.name} = ${number}${suffix};` };
}

/** Gives a message its fields, with numbers in no order, and returns their source. */
function fillMessage(file, message, count) {
  const free = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 15, 16, 17, 100, 2047, 2048, 18_999, 20_000, 536_870_911];
  const next = (isInOneof) => randomField(file, message, free.length, free.splice(below(free.length), 1)[0], isInOneof);
  message.fields = [];
  message.fields = times(count, (index) => {
    if (index > 3 || !chance(25)) return next(false);
    const cases = times(1 + below(3), () => next(true));
    return {
      key: `choice${index}`,
      cases,
      source: `oneof choice_${index} { ${cases.map(({ source }) => source).join(' ')} }`,
    };
  });
  return message.fields.map(({ source }) => `\n  ${source}`).join('');
}

function randomFile(index, dialect, earlier) {
  const scope = `random.p${index}`;
  const isEdition = !dialect.startsWith('proto');
  const file = {
    path: `random/f${index}.proto`,
    dialect,
    isEdition,
    isImplicit: isEdition && chance(40),
    imports: earlier.filter(() => chance(25)),
  };
  file.enums = [randomEnum(file, scope, 'Kind'), randomEnum(file, `${scope}.M0`, 'Inner')];
  file.messages = ['M0', 'M1', 'M2', 'M0.Part'].map((name) => ({ fullName: `${scope}.${name}`, fields: [] }));
  const [m0, m1, m2, part] = file.messages.map((message) => fillMessage(file, message, 1 + below(8)));
  file.source = [
    isEdition ? `edition = "${dialect}";` : `syntax = "${dialect}";`,
    `package ${scope};`,
    ...file.imports.map(({ path }) => `import "${path}";`),
    file.isImplicit && 'option features.field_presence = IMPLICIT;',
    isEdition && chance(30) && 'option features.message_encoding = DELIMITED;',
    isEdition && chance(30) && 'option features.repeated_field_encoding = EXPANDED;',
    `message M0 { ${m0}\n${file.enums[1].source}\nmessage Part { ${part} } }`,
    `message M1 { ${m1} }`,
    `message M2 { ${m2} }`,
    file.enums[0].source,
  ]
    .filter(Boolean)
    .join('\n');
  return file;
}

function randomValue(type, depth) {
  if (type.fields) return randomMessage(type, depth + 1);
  if (type.values === undefined) {
    const value = scalarOf(type);
    return { text: literal(value), input: value, output: value };
  }
  if (!type.isClosed && chance(15)) return { text: '77', input: 77, output: 77 };
  const { name } = type.alias && chance(30) ? type.alias : pick(type.values);
  return { text: name, input: name, output: name === type.alias?.name ? type.alias.of.name : name };
}

function randomMessage({ fields }, depth) {
  const [input, output, lines] = [{}, {}, []];
  const isTooDeep = ({ type }) => type.fields && depth > 2;
  for (const field of fields) {
    const { key, name, type, label } = field;
    if (field.cases) {
      const chosen = pick(field.cases);
      output[key] = { case: undefined, value: undefined };
      if (isTooDeep(chosen) || chance(20)) continue;
      const value = randomValue(chosen.type, depth);
      input[key] = { case: chosen.key, value: value.input };
      output[key] = { case: chosen.key, value: value.output };
      lines.push(`${chosen.name}: ${value.text}`);
    } else if (label === 'map') {
      const entries = MAP_KEYS[field.mapKey]
        .filter(() => !isTooDeep(field) && chance(40))
        .map((each) => [each, randomValue(type, depth)]);
      output[key] = new Map(entries.map(([each, value]) => [each, value.output]));
      if (entries.length > 0) input[key] = new Map(entries.map(([each, value]) => [each, value.input]));
      lines.push(...entries.map(([each, value]) => `${name} { key: ${literal(each)} value: ${value.text} }`));
    } else if (label === 'repeated') {
      const elements = times(isTooDeep(field) ? 0 : below(4), () => randomValue(type, depth));
      output[key] = elements.map((each) => each.output);
      if (elements.length > 0 || chance(50)) input[key] = elements.map((each) => each.input);
      lines.push(...elements.map((each) => `${name}: ${each.text}`));
    } else if (label === 'required' || (!isTooDeep(field) && chance(70))) {
      const value = randomValue(type, depth);
      [input[key], output[key]] = [value.input, value.output];
      lines.push(`${name}: ${value.text}`);
    } else if (label === 'implicit') output[key] = type.values?.[0].name ?? zeroOf(type);
  }
  return { text: `{ ${lines.join(' ')} }`, input, output };
}

/** `count` files that import each other, with messages of each of their types and protoc's bytes for those. */
export function randomFiles(count) {
  const files = [];
  for (let index = 0; index < count; index++)
    files.push(randomFile(index, ['proto3', 'proto2', '2023'][index % 3], files));
  const types = files.flatMap(({ messages, path }) =>
    messages.map((type) => ({ ...type, path, samples: times(4, () => randomMessage(type, 0)) })),
  );
  const sources = Object.fromEntries(files.map(({ path, source }) => [path, source]));
  const all = `syntax = "proto2"; ${files.map(({ path }) => `import "${path}";`).join(' ')}
    message All { ${types.map(({ fullName }, at) => `repeated ${fullName} all${at} = ${at + 1};`).join('\n')} }`;
  const text = types.flatMap(({ samples }, at) => samples.map((sample) => `all${at} ${sample.text}`)).join('\n');
  const encoded = Bufany.deserialize(
    protoc({ ...sources, 'all.proto': all }, ['--encode=All', '--deterministic_output'], text),
  );
  for (const [at, { samples }] of types.entries()) {
    for (const [position, bytes] of encoded.repeatedBytes(at + 1).entries()) samples[position].bytes = bytes;
  }
  return { sources, types };
}

/** Checks a schema against protoc's bytes for each sample of a type, and against its declared defaults. */
export function expectAsProtoc(schema, { fullName, fields, samples }) {
  for (const { text, input, output, bytes } of samples) {
    const place = `${fullName} ${text}`;
    expect(hex(encode(schema, input)), place).toBe(hex(bytes));
    const decoded = decode(schema, bytes);
    expect(decoded, place).toEqual(output);
    expect(hex(encode(schema, decoded)), place).toBe(hex(bytes));
    for (const field of fields.filter((each) => 'default' in each && !(each.key in output))) {
      expect(decoded[field.key], `${fullName} ${field.source}`).toEqual(field.default);
    }
  }
}
