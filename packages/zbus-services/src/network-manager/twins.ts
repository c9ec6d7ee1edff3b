// NetworkManager gives some values in two forms, such as `address-data` and the older `addresses`. When it gets both back
// it takes one, mostly the older. So we remember what was read, and send only the form that has changed.
import { type Entries, entriesOf, withEntry } from './entries.js';
import { olderNameServers } from './name-servers.js';
import { imprint, likeliestReadings, type Reading, readingOf, record } from './readings.js';

/** Keys that have only a new name. Every version takes the former one, whereas 1.52 drops a `mac-address-denylist`. */
const RENAMED: Readonly<Record<string, string>> = {
  controller: 'master',
  'port-type': 'slave-type',
  'autoconnect-ports': 'autoconnect-slaves',
  'mac-address-denylist': 'mac-address-blacklist',
};

/** One form of a value: a section and its keys, by their names in JavaScript or else in `$unknown`. */
type Form = readonly [section: string, ...keys: string[]];

/** The values that have several forms, each with its fullest form first. */
function twinsOf(sections: Entries): (readonly Form[])[] {
  const within = (section: string, ...forms: string[][]) => forms.map((keys): Form => [section, ...keys]);
  const renamed = (section: string, key: string) => within(section, [key], [RENAMED[key]!]);
  const isTeamOption = (key: string) => key !== 'config' && key !== 'interface-name';
  return [
    ...['ipv4', 'ipv6'].flatMap((ip) => [
      within(ip, ['addressData', 'gateway'], ['addresses', 'address-labels']),
      within(ip, ['routeData'], ['routes']),
      within(ip, ['dnsData'], ['dns']),
      within(ip, ['dhcp-send-hostname-v2'], ['dhcp-send-hostname']),
    ]),
    ...['ethernet', 'wireless'].flatMap((link) => [
      within(link, ['assignedMacAddress'], ['cloned-mac-address'], ['mac-address-randomization']),
      renamed(link, 'mac-address-denylist'),
    ]),
    ...['controller', 'port-type', 'autoconnect-ports'].map((key) => renamed('connection', key)),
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

/** Remembers settings that have been read, and gives them back. */
export function remember<T>(settings: T): T {
  const sections = entriesOf(settings);
  const forms = twinsOf(sections).flat();
  record(sections, (name) => forms.flatMap(([section, ...keys]) => (section === name ? keys : [])));
  return settings;
}

/** A key of a section, and the value to send for it, or `undefined` to leave it out. */
type Edit = readonly [section: string, key: string, value?: unknown];

/** The edits that leave, of one value, only the forms that the program changed. */
function editsOf(
  forms: readonly Form[],
  sections: Entries,
  likeliest: (section: string) => Reading | undefined,
): Edit[] {
  const [fullest, ...older] = forms as [Form, ...Form[]];
  const [section, key] = fullest as [string, string];
  const now = (section: string, key: string): unknown => entriesOf(sections[section])[key];
  // Labels alone are no form of the addresses.
  const isPresent = ([section, ...keys]: Form): boolean =>
    keys.some((key) => key !== 'address-labels' && now(section, key) !== undefined);
  // Settings that were built anew may happen to look like a reading, so likeness only decides between forms that are there.
  const isContested = now(section, key) !== undefined && older.some(isPresent);
  const readingFor = (section: string): Reading | undefined =>
    readingOf(sections[section]) ?? (isContested ? likeliest(section) : undefined);
  const before = (section: string, key: string): string | undefined => readingFor(section)?.get(key);
  const isChanged = ([section, ...keys]: Form): boolean =>
    keys.some((key) => imprint(now(section, key)) !== before(section, key));

  // To delete an older form is to ask for the fullest, not to clear the value.
  const kept = older.filter((form) => isChanged(form) && isPresent(form));
  if (kept.length === 0 && isChanged(fullest)) {
    const value = now(section, key);
    const formerName = RENAMED[key];
    if (formerName !== undefined)
      return [
        [section, key],
        [section, formerName, value],
      ];
    // Only a NetworkManager before 1.42 gives `dns` alone.
    if (key === 'dnsData' && !before(section, key) && before(section, 'dns'))
      return [
        [section, key],
        [section, 'dns', olderNameServers(section, value)],
      ];
  }
  // The older forms of IP settings hold less, so they must not go back even with no change.
  const isFuller = kept.length === 0 && section.startsWith('ipv') && isPresent(fullest);
  if (isFuller || isChanged(fullest)) kept.push(fullest);
  if (kept.length === 0) return [];
  return forms.flatMap((form) => (kept.includes(form) ? [] : form.slice(1).map((key): Edit => [form[0], key])));
}

/** Gives a copy of settings that has, of each value, only the forms that the program changed. */
export function withoutStaleTwins<T>(settings: T): T {
  const sections = entriesOf(settings);
  const likeliest = likeliestReadings(sections);
  let result: unknown = settings;
  for (const forms of twinsOf(sections))
    for (const [section, key, value] of editsOf(forms, sections, (name) => likeliest?.get(name))) {
      const entries = entriesOf(result)[section];
      if (entriesOf(entries)[key] !== value) result = withEntry(result, section, withEntry(entries, key, value));
    }
  return result as T;
}
