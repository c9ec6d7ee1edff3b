// NetworkManager gives some values in two forms, such as `address-data` and the older `addresses`. When it gets both back
// it takes the older. So we remember what was read, and send only the form that has changed.
import { olderNameServers } from './name-servers.js';

type Entries = Readonly<Record<string, unknown>>;

/** One form of a value: a section and its keys, by their names in JavaScript or else in `$unknown`. */
type Form = readonly [section: string, ...keys: string[]];

/** The values that have several forms, each with its fullest form first. */
function twinsOf(sections: Entries): (readonly Form[])[] {
  const within = (section: string, ...forms: string[][]) => forms.map((keys): Form => [section, ...keys]);
  const isTeamOption = (key: string) => key !== 'config' && key !== 'interface-name';
  return [
    ...['ipv4', 'ipv6'].flatMap((ip) => [
      within(ip, ['addressData', 'gateway'], ['addresses', 'address-labels']),
      within(ip, ['routeData'], ['routes']),
      within(ip, ['dnsData'], ['dns']),
    ]),
    ...['ethernet', 'wireless'].flatMap((link) => [
      within(link, ['assignedMacAddress'], ['cloned-mac-address'], ['mac-address-randomization']),
      within(link, ['mac-address-denylist'], ['mac-address-blacklist']),
    ]),
    within('connection', ['controller'], ['master']),
    within('connection', ['port-type'], ['slave-type']),
    within('connection', ['autoconnect-ports'], ['autoconnect-slaves']),
    ...['bond', 'bridge', 'team', 'vlan'].map((kind): Form[] => [
      ['connection', 'interfaceName'],
      [kind, 'interface-name'],
    ]),
    ...['team', 'team-port'].map((team) => {
      const keys = [...Object.keys(entriesOf(sections[team])), ...(readingOf(sections[team])?.keys() ?? [])];
      return within(team, ['config'], keys.filter(isTeamOption));
    }),
  ];
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

const plain = (value: unknown): Entries =>
  value instanceof Map ? Object.fromEntries(value) : isObject(value) ? (value as Entries) : {};

/** The sections of settings, or the keys of a section, whether they are declared or not. */
function entriesOf(value: unknown): Entries {
  const { $unknown, ...declared } = plain(value);
  return { ...declared, ...plain($unknown) };
}

/** A copy of settings or of a section, with one entry replaced, or left out for `undefined`. */
function withEntry(value: unknown, key: string, entry: unknown): Entries {
  const entries = plain(value);
  if (Object.hasOwn(plain(entries.$unknown), key))
    return { ...entries, $unknown: withEntry(entries.$unknown, key, entry) };
  const { [key]: _, ...rest } = entries;
  return entry === undefined ? rest : { ...rest, [key]: entry };
}

/** Text by which a value is compared. It is taken when the value is read, as a program may change the value in place. */
const imprint = (value: unknown): string | undefined =>
  JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}` : part instanceof Map ? [...part] : part));

/** The imprints of one section's keys as they were read. */
type Reading = ReadonlyMap<string, string | undefined>;

/** The reading that each object came from. A section's values keep it when a program spreads them into a new object. */
const readings = /* @__PURE__ */ new WeakMap<object, Reading>();

const objectsOf = (section: unknown): object[] =>
  [section, plain(section).$unknown, ...Object.values(entriesOf(section))].filter(isObject);

/** The reading that most of a section came from. The program may have taken some values from another profile. */
function readingOf(section: unknown): Reading | undefined {
  const sources = objectsOf(section).flatMap((object) => readings.get(object) ?? []);
  const share = (reading: Reading): number => sources.filter((source) => source === reading).length;
  return [...new Set(sources)].sort((a, b) => share(b) - share(a))[0];
}

/** Remembers settings that have been read, and gives them back. */
export function remember<T>(settings: T): T {
  const sections = entriesOf(settings);
  const forms = twinsOf(sections).flat();
  for (const [name, section] of Object.entries(sections)) {
    const entries = entriesOf(section);
    const keys = forms.flatMap(([owner, ...keys]) => (owner === name ? keys : []));
    const reading = new Map(keys.map((key) => [key, imprint(entries[key])]));
    for (const object of objectsOf(section)) readings.set(object, reading);
  }
  return settings;
}

/** Gives a copy of settings that has, of each value, only the forms that the program changed. */
export function withoutStaleTwins<T>(settings: T): T {
  const sections = entriesOf(settings);
  const now = (section: string, key: string): unknown => entriesOf(sections[section])[key];
  const before = (section: string, key: string): string | undefined => readingOf(sections[section])?.get(key);
  const isChanged = ([section, ...keys]: Form): boolean =>
    keys.some((key) => imprint(now(section, key)) !== before(section, key));
  // Labels alone are no form of the addresses.
  const isPresent = ([section, ...keys]: Form): boolean =>
    keys.some((key) => key !== 'address-labels' && now(section, key) !== undefined);

  let result: unknown = settings;
  const replace = (section: string, key: string, value: unknown): void => {
    result = withEntry(result, section, withEntry(entriesOf(result)[section], key, value));
  };
  for (const forms of twinsOf(sections)) {
    if (forms.some(([section]) => readingOf(sections[section]) === undefined)) continue;
    const [fullest, ...older] = forms as [Form, ...Form[]];
    // To delete an older form is to ask for the fullest, not to clear the value.
    const kept = older.filter((form) => isChanged(form) && isPresent(form));
    const [section, key] = fullest as [string, string];
    if (
      kept.length === 0 &&
      key === 'dnsData' &&
      isChanged(fullest) &&
      !before(section, key) &&
      before(section, 'dns')
    ) {
      // Only a NetworkManager before 1.42 gives `dns` alone, and it would ignore `dns-data`.
      replace(section, 'dns', olderNameServers(section, now(section, key)));
      continue;
    }
    // The older forms of IP settings hold less, so they must not go back even with no change.
    const isFuller = kept.length === 0 && section.startsWith('ipv') && isPresent(fullest);
    if (isFuller || isChanged(fullest)) kept.push(fullest);
    if (kept.length === 0) continue;
    for (const [section, ...keys] of forms.filter((form) => !kept.includes(form)))
      for (const key of keys) replace(section, key, undefined);
  }
  return result as T;
}
