// Usage: fake-timers-host.cjs RUNNER before|after BUNDLE. Runs the bundle under the fake timers of jest or node:test.
const { readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { compileFunction } = require('node:vm');

const [runner, when, bundle] = process.argv.slice(2);

/** The bundle runs in jest's own sandbox, which has a copy of `process`. */
function jest(timers) {
  const { TestEnvironment } = createRequire(require.resolve('../../../tooling/package.json'))('jest-environment-node');
  const environment = new TestEnvironment({ projectConfig: { testEnvironmentOptions: {}, fakeTimers: {} } }, {});
  const { global, [timers]: fakes } = environment;
  global.console = console;
  return {
    enable: () => fakes.useFakeTimers(),
    advance: (ms) => fakes.advanceTimersByTime(ms),
    disable: () => fakes.useRealTimers(),
    load() {
      const module = { exports: {} };
      const options = { parsingContext: environment.getVmContext() };
      const names = ['module', 'exports', 'require', '__filename'];
      compileFunction(readFileSync(bundle, 'utf8'), names, options)(module, module.exports, require, bundle);
      return module.exports;
    },
  };
}

function nodeTest() {
  const { timers } = require('node:test').mock;
  return {
    enable: () => timers.enable(),
    advance: (ms) => timers.tick(ms),
    disable: () => timers.reset(),
    load: () => require(bundle),
  };
}

const fakes = runner === 'node:test' ? nodeTest() : jest(runner === 'jest' ? 'fakeTimersModern' : 'fakeTimers');
if (when === 'before') fakes.enable();
fakes
  .load()
  .run(fakes, when === 'before')
  .then((report) => console.log(JSON.stringify(report)));
