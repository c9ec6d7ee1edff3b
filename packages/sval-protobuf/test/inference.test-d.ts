import { Anybuf, Bufany } from '@x/anybuf';
import { type Infer, type InferInput, type Schema, t } from '@x/sval';
import { fromProtobuf, type InferProtobuf, pb, toProtobuf, type UnknownCase, type UnknownEnum } from '@x/sval-protobuf';
import { expectTypeOf, it } from 'vitest';

declare const bytes: Uint8Array;

const Point = t.record({ x: pb.sint32, when: pb.fixed64.index(7), path: pb.packed(t.u32).index(8) });
const Level = t.enum(['LOW', 'HIGH']);
const Shape = t.union({ circle: t.f64, level: Level, none: t.unit });

it("decodes to the schema's own type where nothing can be unknown", () => {
  expectTypeOf(fromProtobuf(Point, bytes)).toEqualTypeOf<Infer<typeof Point>>();
  const Link = t.custom(t.text, { encode: (url: URL) => url.href, decode: (text) => new URL(text) });
  const Rest = t.record({ a: t.option(t.text), b: t.binary, c: t.map(t.text, t.tuple([t.u8, t.text])), d: Link });
  expectTypeOf(fromProtobuf(Rest, bytes)).toEqualTypeOf<Infer<typeof Rest>>();
});

it('says where a newer sender can bring something unknown', () => {
  const value = fromProtobuf(t.record({ levels: t.seq(Level), shape: Shape, pair: t.tuple([Level, t.u8]) }), bytes);
  expectTypeOf(value.levels).toEqualTypeOf<('LOW' | 'HIGH' | UnknownEnum)[]>();
  expectTypeOf(value.pair).toEqualTypeOf<['LOW' | 'HIGH' | UnknownEnum, number]>();
  if (value.shape.case === 'circle') expectTypeOf(value.shape.value).toEqualTypeOf<number>();
  if (value.shape.case === 'level') expectTypeOf(value.shape.value).toEqualTypeOf<'LOW' | 'HIGH' | UnknownEnum>();
  if (value.shape.case === undefined) expectTypeOf(value.shape).toEqualTypeOf<UnknownCase>();
  expectTypeOf(fromProtobuf(Shape, bytes)).toEqualTypeOf<InferProtobuf<typeof Shape>>();
  expectTypeOf(fromProtobuf(Shape, bytes, { unknownCases: 'refuse' })).toEqualTypeOf<Infer<typeof Shape>>();
});

it('handles recursive types', () => {
  type Json = { case: 'text'; value: string } | { case: 'list'; value: Json[] };
  interface Tree {
    name: string;
    children: Tree[];
  }
  const Json: Schema<Json> = t.lazy(() => Json);
  const Tree: Schema<Tree> = t.lazy(() => Tree);
  const tree: Tree = fromProtobuf(Tree, bytes);
  const json = fromProtobuf(Json, toProtobuf(Tree, tree));
  if (json.case === 'list') expectTypeOf(json.value[0]!.case).toEqualTypeOf<'text' | 'list' | undefined>();
  toProtobuf(Json, json);
});

it('encodes input and whatever was decoded, and nothing else', () => {
  toProtobuf(Point, { x: 1, when: 5, path: [1] as const });
  toProtobuf(Shape, fromProtobuf(Shape, bytes));
  const generic = <S extends Schema>(schema: S, value: InferInput<S>) => toProtobuf(schema, value);
  expectTypeOf(generic(Level, 'LOW')).toEqualTypeOf<Uint8Array<ArrayBuffer>>();
  // @ts-expect-error: a field is missing
  toProtobuf(Point, { x: 1, path: [] });
  // @ts-expect-error: not a name of the enum
  toProtobuf(Level, 'MIDDLE');
  // @ts-expect-error: a number that was not decoded
  toProtobuf(Level, 1);
  // @ts-expect-error: the value of another case
  toProtobuf(Shape, { case: 'circle', value: 'LOW' });
});

it('types the maps of Anybuf and Bufany by their type names', () => {
  expectTypeOf(Bufany.deserialize(bytes).map(1, 'int64', 'message')).toEqualTypeOf<Map<bigint, Bufany>>();
  new Anybuf().appendMap(1, 'string', 'uint64', new Map([['a', 1]]));
  // @ts-expect-error: not a string
  new Anybuf().appendMap(1, 'string', 'string', [['a', 1]]);
  // @ts-expect-error: no key type
  new Anybuf().appendMap(1, 'double', 'string', []);
});
