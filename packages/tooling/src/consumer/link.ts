import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { publicPackages, SCOPE } from '../workspace.js';

/** Links every published package into a project's node_modules. `locate` may lead to a copy of its folder. */
export function linkPackages(project: string, locate: (directory: string) => string = (directory) => directory): void {
  mkdirSync(join(project, 'node_modules', SCOPE), { recursive: true });
  for (const { directory, manifest } of publicPackages) {
    symlinkSync(locate(directory), join(project, 'node_modules', manifest.name));
  }
}
