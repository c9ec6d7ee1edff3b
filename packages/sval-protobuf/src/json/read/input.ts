import { ProtobufError, type ProtobufErrorCode } from '@x/anybuf';
import { type Path, type Schema, SvalError } from '@x/sval';
import { redactFault } from '@x/sval/format';
import { JsonScanner } from '@x/sval/json';
import { located } from '../../error-path.js';
import { MemoryBudget } from '../../reflect/memory.js';
import type { ReadSettings } from '../../reflect/options.js';

/** Text as the scanner's `take` wants it. */
export function wordOf(text: string): number[] {
  return text.split('').map((character) => character.charCodeAt(0));
}

export const NULL: number[] = /* @__PURE__ */ wordOf('null');
export const TRUE: number[] = /* @__PURE__ */ wordOf('true');
export const FALSE: number[] = /* @__PURE__ */ wordOf('false');

/** Reads the next value as a plain one. */
export type Read = (input: Input) => unknown;

/** What a `Read` gives for an unknown name of an enum that it was told to ignore. */
export const IGNORED: unique symbol = Symbol('ignored');

/** How deep arrays and objects nest at most: each message may be an object in an array or a map. */
export const jsonDepthOf = (maxDepth: number): number => maxDepth * 2 + 2;

/** The text that is being read. */
export class Input extends JsonScanner {
  readonly settings: ReadSettings;
  /** Whether the text was made from parsed JSON, whose numbers have been rounded to doubles. */
  readonly wasParsed: boolean;
  readonly memory: MemoryBudget;
  /** How many more levels of messages may open. */
  room: number;

  constructor(text: string, settings: ReadSettings, wasParsed: boolean) {
    super(text, jsonDepthOf(settings.maxDepth));
    this.settings = settings;
    this.wasParsed = wasParsed;
    this.memory = new MemoryBudget(settings.maxDecodedBytes);
    this.room = settings.maxDepth;
  }

  /** Creates an error about what starts at `start`. */
  fault(code: ProtobufErrorCode, reason: string, start: number, further?: Path, cause?: unknown): ProtobufError {
    const { path, line, column } = this.error('INVALID_VALUE', reason, start, further);
    return new ProtobufError(code, reason, { path, line, column, cause });
  }

  /** Gives an error that knows nothing of the text the current path and the place `start`. */
  place(error: unknown, start: number): unknown {
    if (error instanceof SvalError && error.line !== undefined) {
      const code = error.code === 'INVALID_STRUCTURE' || error.code === 'TOO_DEEP' ? error.code : 'INVALID_VALUE';
      return new ProtobufError(code, error.reason, error);
    }
    const fault = located(error);
    if (!(fault instanceof ProtobufError) || fault.line !== undefined) return fault;
    return this.fault(fault.code, fault.reason, start, fault.path, fault.cause);
  }

  /** Reads a value of a schema that the root does not lead to, and keeps what is sensitive in it out of errors. */
  hiding(schema: Schema, read: () => unknown): unknown {
    const from = this.path().length;
    try {
      return read();
    } catch (error) {
      const fault = this.place(error, this.offset);
      if (!(fault instanceof ProtobufError)) throw fault;
      const shown = redactFault(schema, fault, from);
      throw shown ? new ProtobufError(fault.code, shown.reason, { ...fault, ...shown }) : fault;
    }
  }

  /** Runs a step that knows nothing of the text, and places its error at `start`. */
  placing<T>(start: number, run: () => T): T {
    try {
      return run();
    } catch (error) {
      throw this.place(error, start);
    }
  }
}

/** Reads the text once more, to find where the value at a path starts. */
export class PathFinder extends Input {
  target: Path = [];
  /** The start of the innermost value on the way to the target. */
  found: number = this.start();

  override at(step: string | number | Path): void {
    super.at(step);
    if (this.path().every((each, position) => each === this.target[position])) this.found = this.start();
  }
}
