import { type Infer, type InferInput, type Schema, t } from '@x/sval';
import { expectTypeOf, test } from 'vitest';

test('a record is a plain object type, in which an option is an optional property', () => {
  const Work = t.record({ id: t.u64.index(3), note: t.option(t.text).label('n'), sizes: t.seq(t.u8) });
  expectTypeOf<Infer<typeof Work>>().toEqualTypeOf<{ id: bigint; sizes: number[]; note?: string }>();
  expectTypeOf<InferInput<typeof Work>>().toEqualTypeOf<{
    id: bigint | number;
    sizes: readonly number[];
    note?: string;
  }>();
  // @ts-expect-error: id is missing
  Work.of({ sizes: [] });
  // @ts-expect-error: a string is no u8
  Work.of({ id: 1, sizes: ['1'] });
});

test('tuples, maps, enums and unions have their exact types', () => {
  expectTypeOf(t.tuple([t.u8, t.text]).parse(0)).toEqualTypeOf<[number, string]>();
  expectTypeOf(t.map(t.i64, t.binary).parse(0)).toEqualTypeOf<Map<bigint, Uint8Array>>();
  expectTypeOf(t.enum(['A', 'B']).parse(0)).toEqualTypeOf<'A' | 'B'>();
  expectTypeOf(t.enum({ A: 0, B: 5 }).parse(0)).toEqualTypeOf<'A' | 'B'>();
  expectTypeOf(t.union({ circle: t.f64, named: t.text }).parse(0)).toEqualTypeOf<
    { case: 'circle'; value: number } | { case: 'named'; value: string }
  >();
});

test('a custom schema has the type of its conversion', () => {
  const When = t.custom(t.i64, { encode: (date: Date) => date.getTime(), decode: (ms) => new Date(Number(ms)) });
  expectTypeOf(When).toEqualTypeOf<Schema<Date>>();
});

test('a recursive schema takes one annotation', () => {
  type Tree = { id: bigint; children: Tree[] };
  const Tree: Schema<Tree> = t.record({ id: t.u64, children: t.seq(t.lazy(() => Tree)) });
  expectTypeOf<Infer<typeof Tree>>().toEqualTypeOf<Tree>();
  // @ts-expect-error: the id is missing
  Tree.of({ children: [] });
  // @ts-expect-error: the id is no string
  const Wrong: Schema<{ id: string }> = t.record({ id: t.u64 });
  expectTypeOf(Wrong).toExtend<Schema>();
});

test('only a map with text keys takes a plain object', () => {
  t.map(t.text, t.u8).of({ a: 1 });
  // @ts-expect-error the values are numbers
  t.map(t.text, t.u8).of({ a: 'one' });
  // @ts-expect-error the keys of an object are strings
  t.map(t.u8, t.u8).of({ 1: 1 });
});

test('an open enum adds the type of its other values', () => {
  expectTypeOf(t.enum({ on: 1 }, { otherwise: t.i32 }).parse(0)).toEqualTypeOf<'on' | number>();
  expectTypeOf(t.enum(['on'], { otherwise: t.u64 }).parse(0)).toEqualTypeOf<'on' | bigint>();
});
