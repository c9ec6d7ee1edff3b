import type { FieldView } from './view.js';

/** The types of `google.protobuf` that have a form of their own. `Wrapper` stands for `Int32Value` and its kin. */
export type WellKnown = 'Any' | 'Timestamp' | 'Duration' | 'FieldMask' | 'Struct' | 'Value' | 'ListValue' | 'Wrapper';

/** The fields of each type, from number 1 on. */
const LAYOUTS: Readonly<Record<string, string>> = {
  Any: 'string bytes',
  Timestamp: 'int64 int32',
  Duration: 'int64 int32',
  FieldMask: 'list<string>',
  Struct: 'map<message>',
  Value: 'enum double string bool message message',
  ListValue: 'list<message>',
  DoubleValue: 'double',
  FloatValue: 'float',
  Int64Value: 'int64',
  UInt64Value: 'uint64',
  Int32Value: 'int32',
  UInt32Value: 'uint32',
  BoolValue: 'bool',
  StringValue: 'string',
  BytesValue: 'bytes',
};

function layoutOf({ number, position, shape, type }: FieldView): string {
  const name = type.kind === 'scalar' ? type.type : type.kind;
  return number !== position + 1 ? '' : shape === 'single' ? name : `${shape}<${name}>`;
}

/** Which well-known type a message is. One with the name of such a type and other fields is an ordinary message. */
export function wellKnownOf(name: string | undefined, fields: readonly FieldView[]): WellKnown | undefined {
  const short = /^google\.protobuf\.([A-Z]\w+)$/.exec(name ?? '')?.[1];
  if (short === undefined || LAYOUTS[short] !== fields.map(layoutOf).join(' ')) return undefined;
  return /^(?!List)\w+Value$/.test(short) ? 'Wrapper' : (short as WellKnown);
}
