import { readFileSync, writeFileSync } from 'node:fs';

/** The part of a page between `<!-- name -->` and `<!-- /name -->`, which a script writes. */
export interface GeneratedSection {
  readonly text: string;
  replace(text: string): void;
}

/** Finds a generated section in a Markdown file. */
export function generatedSection(file: string, name: string): GeneratedSection {
  const pattern = new RegExp(`(?<=<!-- ${name} -->\n).*?(?=<!-- /${name} -->)`, 's');
  const text = pattern.exec(readFileSync(file, 'utf8'))?.[0];
  if (text === undefined) throw new Error(`${file} has no section between <!-- ${name} --> and <!-- /${name} -->`);
  return {
    text: text.trim(),
    replace(next) {
      const page = readFileSync(file, 'utf8').replace(pattern, () => `\n${next}\n\n`);
      writeFileSync(file, page);
    },
  };
}
