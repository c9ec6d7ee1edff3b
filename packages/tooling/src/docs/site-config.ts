import { posix } from 'node:path';
import { slug } from 'github-slugger';
import type { Token } from 'markdown-it';
import type { DefaultTheme, MarkdownRenderer, UserConfig } from 'vitepress';
import { readManifest, root } from '../workspace.js';
import { contentsOf } from './contents.js';
import { readPage } from './markdown.js';

/** Where a file of the repository lies in the site. A README becomes the index of its folder. */
export function sitePathOf(file: string): string {
  return file.replace(/(^|\/)README\.md$/, '$1index.md');
}

/** Leads a link that is written for a repository browser to the site's page. `files` are those that the site holds. */
function adaptLink(link: Token, closing: Token, page: string, files: ReadonlySet<string>): void {
  const href = link.attrGet('href')!;
  const [path, anchor] = href.split('#');
  if (!path || URL.canParse(path)) return;
  if (page.startsWith('api/')) {
    // VitePress would take the page of a class named `Index` for the index of its folder.
    link.attrSet('href', href.replace(/\bIndex\.md\b/, 'Index.html'));
    return;
  }
  const target = posix.join(posix.dirname(page), path);
  const file = [target, posix.join(target, 'README.md')].find((candidate) => files.has(candidate));
  if (file) link.attrSet('href', `/${sitePathOf(file)}${anchor ? `#${anchor}` : ''}`);
  // The site holds no source code, so a link to some becomes its text.
  else for (const end of [link, closing]) Object.assign(end, { type: 'text', content: '' });
}

function adaptPages(markdown: MarkdownRenderer, files: ReadonlySet<string>): void {
  markdown.core.ruler.push('repository links', ({ tokens, env }) => {
    const ends = tokens.flatMap(({ children }) => children ?? []).filter(({ type }) => type.startsWith('link_'));
    for (let index = 0; index < ends.length; index += 2)
      adaptLink(ends[index]!, ends[index + 1]!, env.relativePath, files);
  });
  // Vue would evaluate `{{ }}` in inline code.
  const renderCode = markdown.renderer.rules.code_inline!;
  markdown.renderer.rules.code_inline = (tokens, index, ...rest) => {
    tokens[index]!.attrSet('v-pre', '');
    return renderCode(tokens, index, ...rest);
  };
}

/** Lists the exports of only the entry point that a page belongs to. All of them would be most of each page's bytes. */
function referenceSidebars(entryPoints: DefaultTheme.SidebarItem[]): DefaultTheme.SidebarMulti {
  const opening = (open?: DefaultTheme.SidebarItem) => [
    { items: entryPoints.map((entry) => (entry === open ? entry : { text: entry.text, link: entry.link })) },
  ];
  return Object.fromEntries([['/api/', opening()], ...entryPoints.map((entry) => [entry.link, opening(entry)])]);
}

// The pages' code has up to 120 columns, and the theme has room for about 75. Its table cells would wrap most rows.
const WIDER = `:root:root { --vp-layout-max-width: 1720px; --vp-code-font-size: 13px }
  #app .VPDoc.has-aside .content-container { max-width: 1000px }
  #app .vp-doc :is(th, td) { padding: 4px 8px; font-size: 13px; line-height: 1.5 }`;

/** The settings of the site, whose manual is in the order of the README. */
export function siteConfig(files: readonly string[], reference: DefaultTheme.SidebarItem[]): UserConfig {
  const { name, description } = readManifest(root);
  const manual = contentsOf(readPage('README.md')).map(({ title, pages }) => ({
    text: title,
    items: pages.map(({ title, page }) => ({ text: title, link: `/${sitePathOf(page)}` })),
  }));
  const themeConfig: DefaultTheme.Config = {
    nav: [
      { text: 'Manual', link: '/', activeMatch: '^/(?!api/)' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
    ],
    sidebar: { ...referenceSidebars(reference), '/': [{ text: 'Overview', link: '/' }, ...manual] },
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        detailedView: true,
        // The reference repeats a word in many short sections, which would push the manual out of sight.
        miniSearch: { searchOptions: { boostDocument: (id) => (id.includes('/api/') ? 1 : 2) } },
      },
    },
  };
  return {
    title: name,
    description: description ?? '',
    themeConfig,
    head: [
      ['style', {}, WIDER],
      ['link', { rel: 'icon', href: 'data:,' }],
    ],
    // The sidebars are large, and their data would otherwise be repeated in every page.
    metaChunk: true,
    markdown: {
      anchor: { slugify: (heading) => slug(heading) },
      // A signature such as `a{sv}` at the end of a line is text, not a list of HTML attributes.
      attrs: { disable: true },
      config: (markdown) => adaptPages(markdown, new Set(files)),
    },
    vite: { build: { chunkSizeWarningLimit: 4000 } },
  };
}
