import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// Tests run against the sources, through the same path map as the type checker and tsx.
const paths: Record<string, [string]> = JSON.parse(readFileSync(new URL('tsconfig.json', import.meta.url), 'utf8'))
  .compilerOptions.paths;

export default defineConfig({
  resolve: {
    alias: Object.entries(paths).map(([name, [source]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: fileURLToPath(new URL(source, import.meta.url)),
    })),
  },
  oxc: { target: 'node20' },
  test: {
    include: ['packages/*/test/**/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // No test can reach the machine's own buses by accident.
    env: {
      DBUS_SESSION_BUS_ADDRESS: 'unix:path=/nonexistent/session-bus',
      DBUS_SYSTEM_BUS_ADDRESS: 'unix:path=/nonexistent/system-bus',
    },
    typecheck: {
      enabled: true,
      include: ['packages/*/test/**/*.test-d.ts'],
      tsconfig: 'packages/tooling/tsconfig.type-tests.json',
    },
  },
});
