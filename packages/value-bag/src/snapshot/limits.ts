import { SvalError } from '@x/sval';

/** How much of a value a bag reads. Past a limit, a mark stands for the rest. */
export interface SnapshotLimits {
  /** How many containers and sval Values may be open at once. Default 128. */
  readonly maxDepth?: number | undefined;
  /** How many stream calls are recorded: three for a number in an array. Default 500,000. */
  readonly maxTokens?: number | undefined;
  /** How many characters are recorded in all, names included. A byte counts as four. Default 4,194,304. */
  readonly maxLength?: number | undefined;
}

/** The default of {@link SnapshotLimits.maxTokens}. */
export const DEFAULT_MAX_TOKENS = 500_000;
/** The default of {@link SnapshotLimits.maxDepth}. */
export const DEFAULT_MAX_DEPTH = 128;
/** The default of {@link SnapshotLimits.maxLength}. */
export const DEFAULT_MAX_LENGTH: number = 4 * 1024 * 1024;

/** Refuses a limit that would silently be no limit, such as `NaN`. */
export function checkLimits({ maxDepth, maxTokens, maxLength }: SnapshotLimits = {}): void {
  for (const [name, limit = 0] of Object.entries({ maxDepth, maxTokens, maxLength })) {
    if (limit === Infinity || (Number.isInteger(limit) && limit >= 0)) continue;
    throw new SvalError('INVALID_ARGUMENT', `${name} must be a whole number from 0, or Infinity, not ${limit}`);
  }
}
