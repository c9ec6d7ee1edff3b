import { run } from '../run.js';
import { put, scratchFolder } from '../scratch.js';
import type { Tarballs } from './tarballs.js';

/** `npm install`, with nothing but the install. */
export const NPM_INSTALL: readonly string[] = ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline'];

/**
 * Makes a project outside the repository that depends on some of our tarballs, and installs it with scripts off.
 * Gives the project's folder.
 */
export async function installTarballs(
  tarballs: Tarballs,
  names: readonly string[],
  npmOptions: readonly string[] = [],
): Promise<string> {
  const project = scratchFolder();
  const specifiers = (of: readonly string[]) => Object.fromEntries(of.map((name) => [name, `file:${tarballs[name]}`]));
  // The overrides lead our packages' dependencies on each other to the tarballs too, and never to a registry.
  const overrides = specifiers(Object.keys(tarballs));
  put(project, 'package.json', { private: true, dependencies: specifiers(names), overrides });
  await run([...NPM_INSTALL, '--ignore-scripts', ...npmOptions], { cwd: project });
  return project;
}
