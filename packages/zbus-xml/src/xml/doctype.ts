/** A general entity of a DOCTYPE. An external one has no text. */
export type EntityDeclaration = readonly [name: string, text: string | undefined];

function withCharacters(literal: string): string {
  return literal.replace(/&#(x[\da-fA-F]{1,8}|\d{1,8});/g, (reference, digits: string) => {
    const point = Number(`0${digits}`);
    // The parser refuses what is left here, if the entity is ever used.
    return point >= 0x20 && point <= 0x10ffff ? String.fromCodePoint(point) : reference;
  });
}

const ENDS: Readonly<Record<string, string>> = { '<!--': '-->', '<?': '?>', '"': '"', "'": "'" };

/** Finds the general entities that a DOCTYPE declares. Every other declaration, and any parameter entity, is passed over. */
export function* entityDeclarations(doctype: string): Generator<EntityDeclaration> {
  const token = /<!--|<\?|["']|<!ENTITY\s+([^\s%"'<>]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
  for (let match = token.exec(doctype); match !== null; match = token.exec(doctype)) {
    const [start, name, doubleQuoted, singleQuoted] = match;
    if (name !== undefined) {
      const literal = doubleQuoted ?? singleQuoted;
      yield [name, literal === undefined ? undefined : withCharacters(literal)];
      continue;
    }
    const end = doctype.indexOf(ENDS[start]!, token.lastIndex);
    if (end < 0) return;
    token.lastIndex = end + ENDS[start]!.length;
  }
}
