import { dirname, join } from 'node:path';
import { linkPackages } from '../consumer/link.js';
import { typeCheck } from '../consumer/type-check.js';
import { put, scratchFolder } from '../scratch.js';
import { entryPoints, root } from '../workspace.js';
import type { CodeBlock } from './markdown.js';

/** A scratch project in which each code block is a module. */
export interface BlockProject {
  readonly folder: string;
  readonly modules: readonly (CodeBlock & { readonly file: string })[];
  /** Compiles the modules under `--strict`, against the packages' sources or their builds. */
  compile(against: 'sources' | 'builds'): Promise<void>;
}

/** Writes code blocks into a project that can import every package. */
export function writeBlockProject(blocks: readonly CodeBlock[]): BlockProject {
  // Inside the examples package, the other libraries that the blocks show can be imported.
  const folder = scratchFolder(join(root, 'packages/examples/dist'));
  linkPackages(folder);
  // Blank lines go before the code, so that a line number in an error is that of the page.
  const modules = blocks.map((block) => ({
    ...block,
    file: put(folder, `${block.page}.${block.line}.mts`, '\n'.repeat(block.line) + block.code),
  }));
  // A block that is marked `[name.ts]` can be imported by the other blocks of its page.
  for (const { info, page, code } of blocks) {
    const name = /\[(.+)\]$/.exec(info)?.[1];
    if (name !== undefined) put(folder, join(dirname(page), name), code);
  }
  return {
    folder,
    modules,
    async compile(against) {
      const paths = Object.fromEntries(entryPoints.map(({ specifier, source }) => [specifier, [source]]));
      const options = { lib: ['es2023', 'esnext.disposable'], skipLibCheck: true };
      const files = modules.map(({ file }) => file);
      if (files.length > 0) await typeCheck(folder, files, against === 'sources' ? { ...options, paths } : options);
    },
  };
}
