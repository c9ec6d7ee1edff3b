import { expect, it } from 'vitest';
import { runProgram } from './support/child-programs.js';
import { scratchFolder } from './support/sandbox.js';

it("works with a browser's globals, as in an Electron window and its workers", async () => {
  const report = { results: ['300000 TIMEOUT'], owned: true };
  expect(await runProgram('replaced-globals.ts', [scratchFolder()])).toEqual({ result: [report, report], stderr: '' });
});
