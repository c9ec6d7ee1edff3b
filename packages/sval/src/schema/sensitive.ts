import { type Path, SvalError } from '../error.js';
import { type Fault, REDACTED } from '../format/secrets.js';
import type { Field } from './node.js';
import { hasNote, isSchema, type Schema } from './schema.js';

/** Stops a `t.lazy` that makes a new schema on every call. */
const MAX_LAZY_SCHEMAS = 2000;

/** Whether a schema is hidden as a whole. */
export const isSensitive = (schema: Schema): boolean => hasNote(schema, 'sval.sensitive');

function childrenOf({ node }: Schema): Schema[] {
  if (node.kind === 'lazy') return [node.resolve()];
  if ('fields' in node || 'cases' in node)
    return ('fields' in node ? node.fields : node.cases).map(({ schema }) => schema);
  return Object.values(node).filter(isSchema);
}

/** `null` stands for a schema whose `t.lazy` parts cannot all be seen. */
const holders = new WeakMap<Schema, boolean | null>();
let isInUse = false;

/** Notes that this program has secrets. Until then, a schema that cannot be searched to its end has none. */
export function markInUse(): true {
  isInUse = true;
  return isInUse;
}

function findSensitive(root: Schema): boolean | null {
  const reached = new Set([root]);
  let lazies = 0;
  for (const schema of reached) {
    if (isSensitive(schema)) return true;
    if (schema.node.kind === 'lazy' && ++lazies > MAX_LAZY_SCHEMAS) return null;
    for (const child of childrenOf(schema)) if (holders.get(child) !== false) reached.add(child);
  }
  for (const schema of reached) holders.set(schema, false);
  return false;
}

/** Whether a schema, or any inside it, is `.sensitive()`, or may be so behind a `t.lazy` that cannot be seen. */
export function holdsSensitive(schema: Schema): boolean {
  try {
    const holds = holders.get(schema);
    return (holds === undefined ? holders.set(schema, findSensitive(schema)).get(schema) : holds) ?? isInUse;
  } catch {
    return isInUse;
  }
}

/** D-Bus leaves a flattened field out of a path, and other formats name it. */
function fieldsNamed(fields: readonly Field[], name: string): Schema[] {
  return fields.flatMap(({ key, schema, flattened }) => [
    ...(key === name ? [schema] : []),
    ...fieldsNamed(flattened?.members ?? [], name),
  ]);
}

/** How many steps of a path may be shown, or `undefined` if the value that it leads to holds no secret. */
function shownSteps(schema: Schema, path: Path, from: number): number | undefined {
  // A path does not name the case of a union, so it may lead to several schemas.
  let reached = new Set([schema]);
  // Asking this at each step of a long path would search an endless type again and again.
  const holdsSecret = (): boolean => [...reached].some(holdsSensitive);
  if (!holdsSecret()) return undefined;
  for (let step = from; step < path.length; step++) {
    const next: Schema[] = [];
    for (const each of reached) {
      const { node } = each;
      if (isSensitive(each)) return step;
      if ('fields' in node) next.push(...fieldsNamed(node.fields, `${path[step]}`));
      else if (node.kind === 'lazy' || 'inner' in node) reached.add(childrenOf(each)[0]!);
      else next.push(...childrenOf(each));
    }
    if (next.length === 0) return holdsSecret() ? step + 1 : undefined;
    reached = new Set(next);
  }
  return holdsSecret() ? Math.max(from, path.length) : undefined;
}

/** Keeps only words that are known to hold no data. What a program's own conversion threw may say anything. */
function redactedReason({ code, reason, cause }: Fault): string {
  if (/DEEP|LIMIT|LARGE|SMALL|TRUNCATED|ARGUMENT|SCHEMA|UNSUPPORTED/.test(code)) return reason;
  if (cause === undefined) {
    if (/^(the key|unknown key|the variant holds) /.test(reason)) return reason;
    const wanted = /^expected .*?, got /.exec(reason);
    if (wanted) return wanted[0] + REDACTED;
    const rest = reason.replace(/^(the string )?("(\\.|[^"\\])*"\.*|-?\d\S*|true|false)/, REDACTED);
    if (!/["'\\]|\s-?\d/.test(rest)) return rest;
  }
  return `${REDACTED} is not a valid value`;
}

/** The reason and path to show, or `undefined` to show the fault as it is. `from` steps of its path lead to `schema`. */
export function redactFault(schema: Schema, fault: Fault, from = 0): { reason: string; path: Path } | undefined {
  const steps = shownSteps(schema, fault.path, from);
  return steps === undefined ? undefined : { reason: redactedReason(fault), path: fault.path.slice(0, steps) };
}

/** What to throw in the place of `error`, which came from a value of `schema`. */
export function redactedError<E>(schema: Schema, error: E, from?: number): E | SvalError {
  if (!(error instanceof SvalError)) return error;
  const shown = redactFault(schema, error, from);
  return shown ? new SvalError(error.code, shown.reason, { ...(error as object), path: shown.path }) : error;
}
