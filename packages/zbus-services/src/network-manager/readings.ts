// Remembers what NetworkManager gave, so that a program's changes to it can be told from the rest.
import { type Entries, entriesOf, isObject, plain } from './entries.js';

/** The imprints of one section's keys as they were read. */
export type Reading = ReadonlyMap<string, string | undefined>;

/** Text by which a value is compared. It is the same for a `Variant` and for what `structuredClone` makes of one. */
export function imprint(value: unknown): string | undefined {
  return JSON.stringify(value, function (this: Entries, key: string) {
    let part = this[key];
    while (isObject(part) && 'signature' in part && 'value' in part) part = part.value;
    if (typeof part === 'bigint') return `${part}`;
    return isObject(part) && Symbol.iterator in part ? [...(part as Iterable<unknown>)] : part;
  });
}

/** The reading that each object came from. A section's values keep it when a program spreads them into a new object. */
const readings = /* @__PURE__ */ new WeakMap<object, Reading>();

/** The readings of the last settings that differed, by section, oldest first. A deep copy is recognised among these. */
const recent = /* @__PURE__ */ new Map<string | undefined, ReadonlyMap<string, Reading>>();
const MAX_RECENT = 1000;

const objectsOf = (section: unknown): object[] =>
  [section, plain(section).$unknown, ...Object.values(entriesOf(section))].filter(isObject);

/** Remembers some keys of each section. A program may change a value in place, so its imprint is taken at once. */
export function record(sections: Entries, keysOf: (section: string) => readonly string[]): void {
  const all = new Map<string, Reading>();
  for (const [name, section] of Object.entries(sections)) {
    const entries = entriesOf(section);
    const reading = new Map([...keysOf(name), 'uuid'].map((key) => [key, imprint(entries[key])]));
    for (const object of objectsOf(section)) readings.set(object, reading);
    all.set(name, reading);
  }
  const content = imprint(all);
  recent.delete(content);
  recent.set(content, all);
  if (recent.size > MAX_RECENT) recent.delete(recent.keys().next().value);
}

/** The reading that most of a section's objects came from. The program may have taken some from another profile. */
export function readingOf(section: unknown): Reading | undefined {
  const sources = objectsOf(section).flatMap((object) => readings.get(object) ?? []);
  const share = (reading: Reading): number => sources.filter((source) => source === reading).length;
  return [...new Set(sources)].sort((a, b) => share(b) - share(a))[0];
}

/** The readings that have the most in common with settings, and of those the latest. The same profile counts first. */
export function likeliestReadings(sections: Entries): ReadonlyMap<string, Reading> | undefined {
  const imprints = Object.entries(sections).flatMap(([name, section]) =>
    Object.entries(entriesOf(section)).map(([key, value]) => ({ name, key, text: imprint(value) })),
  );
  let best: { all?: ReadonlyMap<string, Reading>; score: number } = { score: 1 };
  for (const all of recent.values()) {
    const same = imprints.filter(({ name, key, text }) => text !== undefined && all.get(name)?.get(key) === text);
    const score = same.length + (same.some(({ key }) => key === 'uuid') ? imprints.length : 0);
    if (score >= best.score) best = { all, score };
  }
  return best.all;
}
