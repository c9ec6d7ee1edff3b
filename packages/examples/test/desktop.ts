import { fileURLToPath } from 'node:url';
import { startDesktop } from '../../zbus-services/test/support/desktop.js';

/** Starts a private desktop that the examples can be run on. */
export async function startExamples() {
  const desktop = await startDesktop();
  const startExample = (name: string) =>
    desktop.start(process.execPath, '--import', 'tsx', fileURLToPath(new URL(`../src/${name}.ts`, import.meta.url)));
  return { ...desktop, startExample };
}
