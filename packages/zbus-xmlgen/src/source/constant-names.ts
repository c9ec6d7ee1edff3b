/** Globals that a module which imports a definition is likely to need too. */
const GLOBALS = `Array BigInt Boolean Buffer Date Error Event Function Infinity Intl Iterator JSON Map Math NaN Number Object
  Promise Proxy Record Reflect RegExp Request Response Set String Symbol URL`;

/** Exports of `@x/zbus` that are used beside any definition. */
const NEIGHBOURS = 'Connection Fd Message Variant';

/** A name from the last elements of an interface's name, in PascalCase. */
function nameFrom(elements: readonly string[], count: number): string {
  return elements
    .slice(-count)
    .flatMap((element) => element.split('_'))
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');
}

/**
 * Names the constant of each interface after the last element of its name. It takes more elements, one at a time, while
 * the name is another's too, hides a global, or is only a version. A capital first letter keeps it from any keyword.
 */
export function constantNames(interfaceNames: readonly string[]): string[] {
  const avoided = new Set(`${GLOBALS} ${NEIGHBOURS}`.split(/\s+/));
  const isFit = (name: string): boolean => /^(?!V\d+$)[A-Z]/.test(name) && !avoided.has(name);
  const candidates = interfaceNames.map((name) => ({ elements: name.split('.'), name: '' }));
  const taken = new Set<string>();
  let open = candidates;
  for (let count = 1; open.length > 0; count++) {
    const uses = new Map<string, number>();
    for (const candidate of open) {
      candidate.name = nameFrom(candidate.elements, count);
      uses.set(candidate.name, (uses.get(candidate.name) ?? 0) + 1);
    }
    const numbers = new Map<string, number>();
    open = open.filter((candidate) => {
      const { name, elements } = candidate;
      const isFree = isFit(name) && uses.get(name) === 1 && !taken.has(name);
      if (!isFree && count < elements.length) return true;
      const base = isFit(name) ? name : `Interface${name}`;
      let number = numbers.get(base) ?? 1;
      const numbered = (): string => (number === 1 ? base : `${base}_${number}`);
      while (taken.has(numbered())) number++;
      numbers.set(base, number);
      candidate.name = numbered();
      taken.add(candidate.name);
      return false;
    });
  }
  return candidates.map(({ name }) => name);
}
