import { textOf, tokensOf } from './markdown.js';

/** Pages of the manual that stand under one heading. */
export interface PageGroup {
  readonly title: string;
  /** Each `page` is given from the repository's top. */
  readonly pages: { readonly title: string; readonly page: string }[];
}

/**
 * Reads the manual's table of contents from the README's section "Documentation". Each subheading starts a group, and
 * the first link of each table row or list item is a page.
 */
export function contentsOf(readme: string): PageGroup[] {
  const tokens = tokensOf(readme);
  const groups: PageGroup[] = [];
  let isInSection = false;
  let wantsLink = false;
  for (const [index, { type, tag, children }] of tokens.entries()) {
    if (type === 'heading_open') {
      const title = textOf(tokens[index + 1]!.children);
      if (tag === 'h2') isInSection = title === 'Documentation';
      if (isInSection) groups.push({ title, pages: [] });
    } else if (/^(tr|list_item)_/.test(type)) {
      wantsLink = isInSection && type.endsWith('_open');
    } else if (wantsLink && children) {
      const [start, end] = ['link_open', 'link_close'].map((kind) =>
        children.findIndex((child) => child.type === kind),
      );
      const page = children[start!]?.attrGet('href');
      if (!page) continue;
      groups.at(-1)!.pages.push({ title: textOf(children.slice(start, end)), page });
      wantsLink = false;
    }
  }
  return groups.filter(({ pages }) => pages.length > 0);
}
