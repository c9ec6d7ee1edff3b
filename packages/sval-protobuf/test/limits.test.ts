import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

it.each([
  ['with generated code', [], true],
  ['where code generation is forbidden', ['--disallow-code-generation-from-strings'], 'EvalError'],
])('takes large input and refuses hostile input under a 256 MB heap, %s', (_, flags, generatesCode) => {
  const program = fileURLToPath(new URL('confined.ts', import.meta.url));
  const output = execFileSync(process.execPath, ['--max-old-space-size=256', ...flags, '--import=tsx', program], {
    cwd: fileURLToPath(new URL('../../..', import.meta.url)),
    timeout: 50_000,
  });
  expect(JSON.parse(output)).toEqual({
    generatesCode,
    ordinary: [1, 300],
    path: ['next', 'list', 0],
    pastMaxBytes: 'TOO_LARGE',
    claimedBytes: 'TRUNCATED',
    claimedList: 'TRUNCATED',
    nestedMessages: 'TOO_DEEP',
    nestedGroups: 'TOO_DEEP',
    nestedGroupsWithNoSchema: 'TOO_DEEP',
    pastTheCallStack: 'TOO_DEEP',
    cyclePastTheCallStack: 'TOO_DEEP',
    largeBytes: 2 ** 26,
    manyUnknownFields: 0,
    manyMerges: 2 ** 20,
  });
});
