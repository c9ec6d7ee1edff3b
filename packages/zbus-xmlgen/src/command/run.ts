import type { Writable } from 'node:stream';
import { isWellKnownName } from '@x/zbus-names';
import { DEFAULT_XML_LIMITS, parseIntrospection, XmlError } from '@x/zbus-xml';
import manifest from '../../package.json' with { type: 'json' };
import { Catalogue } from '../catalogue.js';
import { moduleSource } from '../generate.js';
import { oneLine } from '../source/doc-comment.js';
import { type Job, readArguments, UsageError } from './arguments.js';
import { fileFailure, isSameFile, readInput, writeOutput } from './files.js';
import { HELP } from './help.js';
import { readBus } from './read-bus.js';

/** The standard streams of the command. */
export interface Streams {
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly stdout: Writable;
  readonly stderr: Writable;
}

/** Input with more is not worth mending one warning at a time, and each is kept until the end. */
const MOST_WARNINGS = 10_000;

/** Gives the source, and the warnings. Those wait, so that a failure is the only line printed. */
async function generate(job: Job, streams: Streams): Promise<{ source: string; warnings: XmlError[] }> {
  const { source, limits, out } = job;
  const catalogue = new Catalogue(job.generate.interfaces);
  const warnings = new Map<string, XmlError>();
  const onWarning = (warning: XmlError): void => {
    const { interfaceName, reason, message } = warning;
    if (interfaceName !== undefined && !catalogue.wants(interfaceName)) return;
    if (job.strict) throw warning;
    // Objects of one kind all have the same faults.
    const identity = 'bus' in source ? `${interfaceName} ${reason}` : message;
    if (!warnings.has(identity)) warnings.set(identity, warning);
    if (warnings.size > MOST_WARNINGS) throw new Error(`more than ${MOST_WARNINGS} warnings, the last: ${message}`);
  };
  let { defaultService } = job.generate;
  let hint = '';
  if ('bus' in source) {
    const { unvisitedChildren } = await readBus(source, catalogue, { ...limits, onWarning });
    if (unvisitedChildren) hint = `${source.path} has children, which --recursive would visit`;
    if (isWellKnownName(source.service)) defaultService ??= source.service;
  } else {
    for (const file of source.files) {
      if (out !== undefined && (await isSameFile(file, out))) throw new UsageError(`--out would overwrite ${file}`);
      const xml = await readInput(file === '-' ? streams.stdin : file, limits.maxBytes ?? DEFAULT_XML_LIMITS.maxBytes);
      catalogue.add(parseIntrospection(xml, { ...limits, fileName: file === '-' ? '<stdin>' : file, onWarning }));
    }
  }
  try {
    const text = moduleSource(catalogue, { ...job.generate, defaultService, onWarning }, warnings.values());
    return { source: text, warnings: [...warnings.values()] };
  } catch (cause) {
    if (!(cause instanceof XmlError) || cause.code !== 'NOT_FOUND') throw cause;
    // A warning may well be why nothing was found.
    const reason = hint || warnings.values().next().value?.message;
    const place = 'bus' in source ? `${source.service} ${source.path}` : source.files.join(', ');
    throw new Error(`${place}: ${cause.message}${reason ? ` (${reason})` : ''}`, { cause });
  }
}

/** A reader that stops early, as `head` does, is no failure. */
function print(stdout: Writable, text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const done = (error?: NodeJS.ErrnoException | null): void =>
      error && error.code !== 'EPIPE' ? reject(fileFailure('write to standard output', error)) : resolve();
    stdout.once('error', done).write(text, done);
  });
}

/** Restates the name of a limit in a message of the library as the option that sets it. */
function withOptionNames(message: string): string {
  return message.replace(
    /(?<=\()max[A-Za-z]+(?=\)$)|^maxDepth/,
    (name) => `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`,
  );
}

/** Runs the command, and gives its exit status. */
export async function run(args: readonly string[], streams: Streams): Promise<number> {
  const report = (text: string): unknown => streams.stderr.write(`zbus-xmlgen: ${oneLine(text)}\n`);
  try {
    const job = readArguments(args);
    if (typeof job === 'string') {
      await print(streams.stdout, job === 'help' ? HELP : `${manifest.version}\n`);
      return 0;
    }
    const { source, warnings } = await generate(job, streams);
    await (job.out === undefined ? print(streams.stdout, source) : writeOutput(job.out, source));
    for (const { message } of warnings) report(`warning: ${message}`);
    return 0;
  } catch (error) {
    const isUsage = error instanceof UsageError || (error instanceof XmlError && error.code === 'INVALID_ARGUMENT');
    report(withOptionNames((error as Error).message) + (isUsage ? '. See --help.' : ''));
    return isUsage ? 2 : 1;
  }
}
