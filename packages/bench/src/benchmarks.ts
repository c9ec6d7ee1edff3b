import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { callsBenchmark } from './connection/calls.js';
import { httpServerBenchmark } from './connection/http-server.js';
import { middlewareBenchmark } from './connection/middleware.js';
import { servedObjectsBenchmark } from './connection/served-objects.js';
import { startupBenchmark } from './connection/startup.js';
import { subscriptionsBenchmark } from './connection/subscriptions.js';
import { loadCodecBenchmark } from './harness/codec-benchmark.js';
import type { Benchmark } from './harness/suite.js';

const suites = join(import.meta.dirname, 'suites');
const files = readdirSync(suites).filter((file) => file.endsWith('.ts'));

/** One benchmark for each file in src/suites, and those of connections. */
export const benchmarks: readonly Benchmark[] = [
  ...(await Promise.all(files.map((file) => loadCodecBenchmark(join(suites, file))))),
  callsBenchmark,
  middlewareBenchmark,
  startupBenchmark,
  httpServerBenchmark,
  servedObjectsBenchmark,
  subscriptionsBenchmark,
];
