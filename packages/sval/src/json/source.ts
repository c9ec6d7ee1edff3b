import { carrierIn } from '../schema/carrier.js';
import { INTEGER_RANGES, isWide } from '../schema/leaf.js';
import type { EnumNode, Field, LeafKind, SchemaNode } from '../schema/node.js';
import type { Schema } from '../schema/schema.js';
import { tags } from '../stream/tag.js';
import { RUN_LENGTH } from './run.js';

// Generates one function `(v, d) => json` for each container of a schema, where `d` is the depth still allowed.
// Names from the schema enter the source only through `literal`, and everything else through `constants`.

const MAX_LAZY_SCHEMAS = 64;

const literal = (text: string): string => JSON.stringify(text);
const keyOf = (field: Field): string => `${JSON.stringify(field.label)}:`;

/** An expression for the JSON of a value. Constant text around it is kept apart, to be joined with its neighbours. */
interface Piece {
  readonly code: string;
  /** Whether `code` is the inside of a string, which still needs its quotes. */
  readonly isText?: boolean;
  /** Whether `code` may be `undefined`, for an absent value. */
  readonly mayBeAbsent?: boolean;
}

const whole = ({ code, isText }: Piece): string => (isText ? `'"' + ${code} + '"'` : code);
const orNull = (piece: Piece): string => (piece.mayBeAbsent ? `(${piece.code} ?? 'null')` : whole(piece));
const separate = (separator: string): string =>
  `{ if (s.length > ${RUN_LENGTH}) { runs += endRun(s, '${separator}'); s = ''; } else s += '${separator}'; }`;
const floatCode = (x: string): string => `(Number.isFinite(${x}) ? '' + ${x} : 'null')`;

function leafPiece(kind: LeafKind, x: string): Piece {
  const checked = (test: string, code: string): string => `(${test} ? ${code} : fail())`;
  const passes = `leafFault('${kind}', ${x}) === undefined`;
  switch (kind) {
    case 'any':
      return { code: `general(${x}, d)`, mayBeAbsent: true };
    case 'text':
      return { code: checked(`typeof ${x} === 'string'`, `escapeText(${x})`), isText: true };
    case 'char':
      return { code: checked(passes, `escapeText(${x})`), isText: true };
    case 'bool':
      return { code: `(${x} === true ? 'true' : ${x} === false ? 'false' : fail())` };
    case 'unit':
      return { code: checked(`${x} === undefined`, `'null'`) };
    case 'binary':
      return { code: checked(`isBytes(${x})`, `'[' + ${x}.join() + ']'`) };
    case 'f32':
      return { code: checked(passes, floatCode(x).replace(`+ ${x}`, `+ shortestF32(${x})`)) };
    case 'f64':
      return { code: checked(`typeof ${x} === 'number'`, floatCode(x)) };
    default: {
      const [least, greatest] = INTEGER_RANGES[kind];
      const fits = isWide(kind)
        ? `(typeof ${x} === 'bigint' ? ${x} >= ${least}n && ${x} <= ${greatest}n : ${passes})`
        : `Number.isInteger(${x}) && ${x} >= ${least} && ${x} <= ${greatest}`;
      return { code: checked(fits, `'' + ${x}`) };
    }
  }
}

class Generator {
  readonly constants: unknown[] = [];
  readonly functions: string[] = [];
  readonly #names = new Map<SchemaNode, string>();
  readonly #lazies = new Set<SchemaNode>();

  /** The JSON of the variable `x`. */
  piece(schema: Schema, x: string): Piece {
    const { node } = schema;
    if (schema.modifiers.tags.some((tag) => tags.number.equals(tag) || tags.some.equals(tag)))
      return this.#streamed(schema, x);
    switch (node.kind) {
      case 'lazy':
        // A generic recursive type, such as `list = (T) => t.lazy(() => ... list(T))`, never meets itself again.
        if (this.#lazies.add(node).size > MAX_LAZY_SCHEMAS) return this.#streamed(schema, x);
        return this.piece(node.resolve(), x);
      case 'option':
        return { code: `(${x} === undefined ? undefined : ${orNull(this.piece(node.inner, x))})`, mayBeAbsent: true };
      case 'enum':
        return { code: `(${this.#label(node, x)} ?? ${this.#streamed(schema, x).code})` };
      case 'custom': {
        const body = () =>
          `v = ${this.#constant(node.encode)}(v); return ${whole(this.piece(carrierIn('json', schema), 'v'))};`;
        const code = `${this.#function(node, body)}(${x}, d)`;
        if (!('sval.hasNoDefault' in schema.modifiers.annotations)) return { code, mayBeAbsent: true };
        return { code: `(${x} === undefined ? ${this.#streamed(schema, x).code} : ${code})`, mayBeAbsent: true };
      }
      case 'seq':
        return this.#container(node, x, () => this.#seq(node.element));
      case 'tuple':
        return this.#container(node, x, () => this.#tuple(node.fields));
      case 'union':
        return this.#container(node, x, () => this.#union(schema, node.cases));
      case 'record':
        if (node.fields.some((field) => field.flattened)) return this.#streamed(schema, x);
        return this.#container(node, x, () => this.#record(node.fields));
      case 'map':
        if (
          !/^(text|char|enum|bool|[ui]\d+)$/.test(node.key.node.kind) ||
          'otherwise' in node.key.node ||
          node.key.modifiers.tags.some((tag) => tags.number.equals(tag))
        ) {
          return this.#streamed(schema, x);
        }
        return this.#container(node, x, () => this.#map(node.key, node.value));
      default:
        return leafPiece(node.kind, x);
    }
  }

  /** Leaves a rare shape to the stream. The `Value` around it takes one level of depth, which is given back. */
  #streamed(schema: Schema, x: string): Piece {
    return { code: `general(${this.#constant(schema)}.of(${x}), d + 1)`, mayBeAbsent: true };
  }

  #label({ members }: EnumNode, x: string): string {
    return `${this.#constant(new Map(members.map(({ key, label }) => [key, JSON.stringify(label)])))}.get(${x})`;
  }

  #constant(value: unknown): string {
    return `constants[${this.constants.push(value) - 1}]`;
  }

  #function(node: SchemaNode, body: () => string): string {
    let name = this.#names.get(node);
    if (name === undefined) {
      name = `write${this.#names.size}`;
      this.#names.set(node, name);
      const source = `function ${name}(v, d) {\n${body()}\n}`;
      this.functions.push(source);
    }
    return name;
  }

  #container(node: SchemaNode, x: string, body: () => string): Piece {
    return { code: `${this.#function(node, () => `if (--d < 0) fail();\n${body()}`)}(${x}, d)` };
  }

  #seq(element: Schema): string {
    const piece = this.piece(element, 'x');
    const [quote, code] = piece.isText ? ['"', piece.code] : ['', orNull(piece)];
    return `if (!Array.isArray(v)) asArray(v);
      const n = v.length;
      if (n === 0) return '[]';
      let runs = '', s = '[${quote}';
      for (let i = 0; i < n; i++) { const x = v[i]; if (i > 0) ${separate(`${quote},${quote}`)} s += ${code}; }
      return runs + s + '${quote}]';`;
  }

  #tuple(fields: readonly Field[]): string {
    const steps = fields.map(
      ({ schema }, i) => `x = v[${i}]; s += ${i > 0 ? `',' + ` : ''}${orNull(this.piece(schema, 'x'))};`,
    );
    return `asArray(v, ${fields.length}); let x, s = '[';\n${steps.join('\n')}\nreturn s + ']';`;
  }

  #map(key: Schema, value: Schema): string {
    // A key that is no name of its enum would need quotes, and is left to the stream.
    const name =
      key.node.kind === 'enum'
        ? `(${this.#label(key.node, 'k')} ?? fail()) + ':'`
        : `'"' + ${this.piece(key, 'k').code} + '":'`;
    return `v = asMap(v, ${this.#constant(key)});
      let runs = '', s = '{', left = v.size;
      for (const [k, x] of v) { s += ${name} + ${orNull(this.piece(value, 'x'))}; if (--left < 0) fail(); if (left > 0) ${separate(',')} }
      return left === 0 ? runs + s + '}' : fail();`;
  }

  #union(union: Schema, cases: readonly Field[]): string {
    const branches = cases.map(
      (each) =>
        `case ${literal(each.key)}: return ${literal(`{${keyOf(each)}`)} + ${orNull(this.piece(each.schema, 'x'))} + '}';`,
    );
    return `if (v?.case === undefined) return hasNoCase(${this.#constant(union)}, v) ? 'null' : fail();
      ${RECORD_CHECK} const x = v.value; switch (v.case) {\n${branches.join('\n')}\ndefault: fail(); }`;
  }

  #record(fields: readonly Field[]): string {
    const steps = [`${RECORD_CHECK} let x, s = '';`];
    // `owed` is constant text that has yet to be appended. Until a field is certain, `s` tells if one was written.
    let owed = '';
    let hasCertainField = false;
    for (const [position, field] of fields.entries()) {
      const piece = this.piece(field.schema, 'x');
      const key = literal(field.key);
      const before = (suffix: string): string => {
        const [first, later] = ['{', `${owed},`].map((start) => literal(start + keyOf(field) + suffix));
        return position === 0 ? first! : hasCertainField ? later! : `(s === '' ? ${first} : ${later})`;
      };
      steps.push(`x = ${field.key in Object.prototype ? `readField(v, ${key})` : `v[${key}]`};`);
      if (piece.mayBeAbsent) {
        if (owed !== '') steps.push(`s += ${literal(owed)};`);
        owed = '';
        steps.push(`x = ${piece.code}; if (x !== undefined) s = s + ${before('')} + x;`);
      } else {
        const quote = piece.isText ? '"' : '';
        steps.push(`s = s + ${before(quote)} + ${piece.code};`);
        owed = quote;
        hasCertainField = true;
      }
    }
    steps.push(hasCertainField ? `return s + ${literal(`${owed}}`)};` : `return s === '' ? '{}' : s + '}';`);
    return steps.join('\n');
  }
}

// Reading `constructor` is one inline cache, where `isRecord` has to ask for the prototype.
const RECORD_CHECK = `if (typeof v !== 'object' || v === null || (v.constructor !== Object && !isRecord(v))) fail();`;

/** The body of a function that returns the JSON writer of a schema, and the values that it reads as `constants`. */
export function writerSource(schema: Schema): { source: string; constants: unknown[] } {
  const generator = new Generator();
  const root = whole(generator.piece(schema, 'v'));
  return {
    source: `${generator.functions.join('\n')}\nreturn (v, d) => ${root};`,
    constants: generator.constants,
  };
}
