import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig, type TestProjectConfiguration } from 'vitest/config';

// Tests run against the sources, through the same path map as the type checker and tsx.
const paths: Record<string, [string]> = JSON.parse(readFileSync(new URL('tsconfig.json', import.meta.url), 'utf8'))
  .compilerOptions.paths;

/** Runs tests of connections once more, on another bus. `privateBus` in zbus's test support reads the variable. */
const onBus = (bus: string, files: string[]): TestProjectConfiguration => ({
  extends: true,
  test: {
    name: bus,
    include: files.map((file) => `packages/zbus/test/${file}.test.ts`),
    env: { ZBUS_TEST_BUS: bus },
  },
});
const MAIN_TESTS = ['calls', 'signals', 'properties', 'object-server', 'object-manager'];

export default defineConfig({
  resolve: {
    alias: Object.entries(paths).map(([name, [source]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: fileURLToPath(new URL(source, import.meta.url)),
    })),
  },
  oxc: { target: 'node20' },
  test: {
    // Many tests wait for other processes, so a machine with two cores does well to use both.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // The default of one second is too short for another process on a busy machine.
    expect: { poll: { timeout: 20_000 } },
    // No test can reach the machine's own buses by accident.
    env: {
      DBUS_SESSION_BUS_ADDRESS: 'unix:path=/nonexistent/session-bus',
      DBUS_SYSTEM_BUS_ADDRESS: 'unix:path=/nonexistent/system-bus',
    },
    projects: [
      {
        extends: true,
        test: {
          name: 'all',
          include: ['packages/*/test/**/*.test.ts'],
          typecheck: {
            // A project does not take this flag from the command line.
            enabled: !process.argv.includes('--typecheck.enabled=false'),
            include: ['packages/*/test/**/*.test-d.ts'],
            tsconfig: 'packages/tooling/tsconfig.type-tests.json',
          },
        },
      },
      onBus('dbus-broker', [
        ...MAIN_TESTS,
        'names',
        'reconnect',
        'blocking',
        'lifetime',
        'property-signals',
        'error-replies',
        'optional-members',
        'graceful-shutdown',
      ]),
      onBus('xdg-dbus-proxy', MAIN_TESTS),
    ],
  },
});
