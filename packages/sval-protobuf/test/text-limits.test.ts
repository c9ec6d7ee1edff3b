import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

it('takes large text and refuses hostile text under a 256 MB heap', () => {
  const program = fileURLToPath(new URL('text-confined.ts', import.meta.url));
  const output = execFileSync(process.execPath, ['--max-old-space-size=256', '--import=tsx', program], {
    cwd: fileURLToPath(new URL('../../..', import.meta.url)),
    timeout: 50_000,
  });
  expect(JSON.parse(output)).toEqual({
    pastTheDefaultSize: 'TOO_LARGE',
    deep: 'TOO_DEEP',
    deepAndSkipped: 'TOO_DEEP',
    pastTheCallStack: 'TOO_DEEP',
    emptyMessages: 'TOO_LARGE',
    integers: 'TOO_LARGE',
    entries: 'TOO_LARGE',
    longString: 2 ** 25,
    escapes: 2 ** 22,
    literals: 2 ** 22,
    comments: 1,
    longInteger: 'OUT_OF_RANGE',
    longZeros: 7,
    longFloat: 1,
    longName: 'INVALID_VALUE',
    longSnakeName: 'INVALID_VALUE',
    keptStrings: 80,
    longBrackets: 'TOO_LARGE',
    writtenBytes: 2 ** 25 + 'data: ""\n'.length,
    writtenEscapes: 2 ** 23 + 'text: ""\n'.length,
    writtenAny: 'any {\n  type_url',
    writtenLevels: true,
    writtenChain: true,
  });
});
