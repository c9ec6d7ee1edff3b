import { ProtobufError } from '@x/anybuf';
import type { StreamOptions } from '@x/sval';
import { describeValue } from '@x/sval/format';
import { checkOptions, type FromProtobufOptions } from '../decode/from-protobuf.js';
import { DEFAULT_MAX_DEPTH } from '../encode/to-protobuf.js';
import { limitOf } from '../limit.js';
import { indexOf, type Registry, type TypeIndex } from './registry.js';

// The options that ProtoJSON and the text format have in common. As in the binary format, `null` stands for none.

const DEFAULT_READ_DEPTH = 100;
const DEFAULT_MAX_LENGTH = 64 * 1024 * 1024;

/** The options of a reader, once they are checked. */
export interface ReadSettings {
  readonly index: TypeIndex;
  readonly ignoresUnknown: boolean;
  readonly unknownCases: FromProtobufOptions['unknownCases'];
  /** How many levels of messages may nest inside the outermost one. */
  readonly maxDepth: number;
  readonly maxDecodedBytes: number | undefined;
  /** How long the input may be, and the option that says so. */
  readonly length: { readonly limit: number; readonly option: string };
}

/** The options of a writer, once they are checked. */
export interface WriteSettings {
  readonly index: TypeIndex;
  readonly maxDepth: number;
  /** The white space for one level. */
  readonly indent: string;
  readonly enumNumbers: boolean;
  readonly writeDefaults: boolean;
  /** Only ProtoJSON has a choice. */
  readonly protoNames: boolean;
  /** Only the text format can write them. */
  readonly unknownFields: boolean;
}

type Flag = 'enumNumbers' | 'writeDefaults' | 'protoNames' | 'unknownFields';
type Given<Options> = { readonly [K in keyof Options]?: Options[K] | undefined };
type ReadOptions = FromProtobufOptions & Given<{ registry: Registry; unknownKeys: string }>;
type WriteOptions = StreamOptions & Given<{ registry: Registry; indent: number | string } & Record<Flag, boolean>>;

function refuse(rule: string, value: unknown): never {
  throw new ProtobufError('INVALID_ARGUMENT', `${rule}, not ${describeValue(value)}`);
}

/** A number in the place of the options, as `JSON.stringify` takes one, would otherwise do nothing. */
function objectOf<Options extends object>(options: Options | undefined): Partial<Options> {
  return typeof (options ?? {}) === 'object' ? (options ?? {}) : refuse('the options are an object', options);
}

/** Checks the options of a reader. */
export function readSettingsOf(given: ReadOptions | undefined): ReadSettings {
  const options = objectOf(given);
  const { registry, unknownKeys = 'refuse', unknownCases, maxBytes, maxLength, maxDecodedBytes } = options;
  checkOptions(options);
  if (unknownKeys !== 'refuse' && unknownKeys !== 'ignore') refuse("unknownKeys is 'refuse' or 'ignore'", unknownKeys);
  const limit = Math.min(limitOf('maxBytes', maxBytes, maxLength ?? DEFAULT_MAX_LENGTH), maxLength ?? Infinity);
  return {
    index: indexOf(registry),
    ignoresUnknown: unknownKeys === 'ignore',
    unknownCases,
    maxDepth: limitOf('maxDepth', options.maxDepth, DEFAULT_READ_DEPTH),
    maxDecodedBytes,
    length: { limit, option: limit === maxBytes ? 'maxBytes' : 'maxLength' },
  };
}

function indentOf(indent: number | string): string {
  if (typeof indent === 'string' ? /^[ \t]*$/.test(indent) : Number.isInteger(indent) && indent >= 0 && indent <= 10) {
    return typeof indent === 'string' ? indent : ' '.repeat(indent);
  }
  return refuse('indent is a whole number from 0 to 10, or spaces and tabs', indent);
}

/** An option that is off unless it is given. */
export function flagOf<Options>(options: Options, name: keyof Options & string): boolean {
  const flag = options[name] ?? false;
  return typeof flag === 'boolean' ? flag : refuse(`${name} is true or false`, flag);
}

/** Checks the options of a writer. */
export function writeSettingsOf(given: WriteOptions | undefined, defaultIndent: number): WriteSettings {
  const options = objectOf(given);
  return {
    index: indexOf(options.registry),
    maxDepth: limitOf('maxDepth', options.maxDepth, DEFAULT_MAX_DEPTH),
    indent: indentOf(options.indent ?? defaultIndent),
    enumNumbers: flagOf(options, 'enumNumbers'),
    writeDefaults: flagOf(options, 'writeDefaults'),
    protoNames: flagOf(options, 'protoNames'),
    unknownFields: flagOf(options, 'unknownFields'),
  };
}
