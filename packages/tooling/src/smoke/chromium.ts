import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { run } from '../run.js';
import { put, scratchFolder } from '../scratch.js';
import type { Report } from './probe.js';

const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium does not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Runs a bundled smoke program in the `chromium` on PATH, on a page whose policy forbids `eval` and `new Function`. */
export async function runInChromium(bundle: string): Promise<Report> {
  const folder = scratchFolder();
  put(folder, 'smoke.js', readFileSync(bundle, 'utf8'));
  const page = put(
    folder,
    'index.html',
    `<!doctype html><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="script-src 'nonce-smoke'">
    <body><script nonce="smoke" src="smoke.js"></script>`,
  );
  const options = [`--user-data-dir=${scratchFolder()}`, '--virtual-time-budget=10000', '--dump-dom'];
  const dom = await run(['chromium', ...FLAGS, ...options, pathToFileURL(page).href], {
    cwd: folder,
    timeoutMs: 60_000,
  });
  const printed = /<body>(%7B.*%7D)/.exec(dom)?.[1];
  if (!printed) throw new Error(`the page did not report, so it probably failed to load a package:\n${dom}`);
  return JSON.parse(decodeURIComponent(printed));
}
