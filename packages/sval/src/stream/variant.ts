import type { Stream } from './stream.js';
import type { Index, Label } from './tag.js';

// By default a tagged value is only its contents, which for the variant of an enum would lose which variant it is.
// So the defaults turn a variant into a map of one entry. They keep what that takes here, and not in private fields,
// so that `Stream` stays one type across copies of the package.

interface OpenEnums {
  /** Set between `enumBegin` and the start of its variant. */
  awaitsVariant: boolean;
  /** For each tagged value that is open inside an enum, whether it opened a map. */
  readonly tagged: boolean[];
}

const openEnums = new WeakMap<Stream, OpenEnums>();

/** Notes that a variant comes next. */
export function awaitVariant(stream: Stream): void {
  const state = openEnums.get(stream);
  if (state === undefined) openEnums.set(stream, { awaitsVariant: true, tagged: [] });
  else state.awaitsVariant = true;
}

/** Says whether a variant was still to come, and notes that it no longer is. */
export function takeVariant(stream: Stream): boolean {
  const state = openEnums.get(stream);
  if (!state?.awaitsVariant) return false;
  state.awaitsVariant = false;
  return true;
}

/** Starts a tagged value, with its name as a key if it is a variant. */
export function openTagged(stream: Stream, label: Label | undefined, index: Index | undefined): void {
  const name = label ?? index?.value;
  const opensMap = takeVariant(stream) && name !== undefined;
  const tagged = openEnums.get(stream)?.tagged;
  if (opensMap || tagged?.length) tagged?.push(opensMap);
  if (!opensMap) return;
  stream.mapBegin(1);
  stream.mapKeyBegin();
  stream.text(String(name));
  stream.mapKeyEnd();
  stream.mapValueBegin();
}

/** Completes what {@link openTagged} started. */
export function closeTagged(stream: Stream): void {
  if (!openEnums.get(stream)?.tagged.pop()) return;
  stream.mapValueEnd();
  stream.mapEnd();
}
