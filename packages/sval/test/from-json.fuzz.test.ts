import { type Schema, SvalError, t } from '@x/sval';
import { fromJson, toJson } from '@x/sval/json';
import { expect, test } from 'vitest';
import { fuzz, mutants } from '../../tooling/src/fuzz.js';

const Row: Schema = t.record({
  id: t.u64,
  name: t.text.label('n'),
  sizes: t.map(t.i16, t.f32),
  shape: t.union({ dot: t.unit, line: t.tuple([t.char, t.binary]) }).flatten(),
  state: t.enum(['on', 'off'], { otherwise: t.i32 }),
  next: t.option(t.lazy(() => Row)),
});

const corpus = [
  '{"id":18446744073709551615,"n":"caf\\u00e9 \\"é\\"","sizes":{"-1":0.5,"20":1e-3},"dot":null,"state":"on"}',
  '{ "state": 31234, "line": ["x", [0, 255]], "id": 1200, "n": "", "sizes": {},\r\n "other": [true, false, {"a": -0.0E+1}] }',
  '{"id":1,"n":"a rather long name","sizes":{},"dot":null,"state":"off","next":{"id":2,"n":"b","sizes":{},"dot":null,"state":7}}',
].map((text) => Buffer.from(text));

function attempt(read: () => unknown): { value?: unknown; error?: unknown } {
  try {
    return { value: read() };
  } catch (error) {
    return { error };
  }
}

test('the syntax and the values of mutated JSON are those of JSON.parse', () => {
  const counts = { accepted: 0, refused: 0 };
  const rounded = (_: string, value: unknown) => (typeof value === 'bigint' ? Number(value) : value);
  for (const { input } of mutants(corpus, 8000)) {
    const text = Buffer.from(input).toString();
    const theirs = attempt(() => JSON.parse(text));
    const ours = attempt(() => fromJson(t.any, text));
    // The value of an unknown key is only checked, by other code than reads it.
    const skipped = attempt(() => fromJson(t.record({}), `{"x":[${text}\n,0]}`));
    expect('error' in skipped, text).toBe('error' in attempt(() => JSON.parse(`{"x":[${text}\n,0]}`)));
    if ('error' in theirs) {
      expect(ours.error, text).toBeInstanceOf(SvalError);
      counts.refused++;
    } else if ('error' in ours) {
      expect(String(ours.error), text).toMatch(/appears twice|does not fit f64/);
    } else {
      expect(JSON.stringify(ours.value, rounded), text).toBe(JSON.stringify(theirs.value));
      counts.accepted++;
    }
  }
  expect(counts.accepted).toBeGreaterThan(500);
  expect(counts.refused).toBeGreaterThan(500);
});

test('mutated bytes are refused with a position, or are a value of the schema', () => {
  const { accepted, refused } = fuzz({
    corpus: [...corpus, Buffer.from(`\uFEFF${corpus[0]}`, 'utf16le')],
    runs: 8000,
    parse(input) {
      const row = fromJson(Row, input);
      expect(Row.parse(row)).toStrictEqual(row);
      const json = toJson(Row.of(row));
      expect(toJson(Row.of(fromJson(Row, json)))).toBe(json);
    },
    isRefusal: (error) => error instanceof SvalError && error.line !== undefined,
  });
  expect(accepted).toBeGreaterThan(200);
  expect(refused).toBeGreaterThan(200);
});
