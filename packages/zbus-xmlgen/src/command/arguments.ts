import { parseArgs } from 'node:util';
import { isBusName } from '@x/zbus-names';
import type { XmlLimits } from '@x/zbus-xml';
import { isObjectPath } from '@x/zvariant';
import type { GenerateOptions } from '../generate.js';

/** A command line that cannot be followed. */
export class UsageError extends Error {}

/** An object of a running service. */
export interface BusSource {
  readonly bus: 'system' | 'session' | { readonly address: string };
  readonly service: string;
  readonly path: string;
  readonly recursive: boolean;
  readonly timeoutMs: number | undefined;
  readonly maxObjects: number | undefined;
}

/** What a command line asks to be generated. */
export interface Job {
  readonly source: BusSource | { readonly files: readonly string[] };
  readonly limits: XmlLimits;
  readonly generate: GenerateOptions;
  readonly out: string | undefined;
  readonly strict: boolean;
}

const TEXT = { type: 'string' } as const;
const FLAG = { type: 'boolean' } as const;
const OPTIONS = {
  system: FLAG,
  session: FLAG,
  address: TEXT,
  out: { ...TEXT, short: 'o' },
  interface: { ...TEXT, short: 'i', multiple: true },
  recursive: { ...FLAG, short: 'r' },
  'default-service': TEXT,
  'default-path': TEXT,
  'import-from': TEXT,
  strict: FLAG,
  help: { ...FLAG, short: 'h' },
  version: { ...FLAG, short: 'v' },
  'timeout-ms': TEXT,
  'max-objects': TEXT,
  'max-bytes': TEXT,
  'max-depth': TEXT,
  'max-items': TEXT,
  'max-item-length': TEXT,
  'max-entity-expansion': TEXT,
} as const;

function parse(args: readonly string[]) {
  try {
    return parseArgs({ args: [...args], options: OPTIONS, allowPositionals: true });
  } catch (cause) {
    // Node goes on, over several lines, to explain the syntax of options in general.
    throw new UsageError((cause as Error).message.split(/\.\s/)[0], { cause });
  }
}

type Values = ReturnType<typeof parse>['values'];

function count(values: Values, option: Extract<keyof Values, `max-${string}` | 'timeout-ms'>): number | undefined {
  const text = values[option];
  if (text !== undefined && !/^\d+$/.test(text))
    throw new UsageError(`--${option} takes a whole number, not "${text}"`);
  return text === undefined ? undefined : Number(text);
}

function checkAddressing(service: string | undefined, path: string | undefined): void {
  if (service !== undefined && !isBusName(service))
    throw new UsageError(`"${service}" is not the name of a service, such as org.freedesktop.login1`);
  if (path !== undefined && !isObjectPath(path))
    throw new UsageError(`"${path}" is not an object path, such as /org/freedesktop/login1`);
}

function sourceOf(values: Values, positionals: readonly string[]): Job['source'] {
  const buses = (['system', 'session', 'address'] as const).filter((bus) => values[bus] !== undefined);
  const [bus] = buses;
  if (buses.length > 1) throw new UsageError(`--${bus} and --${buses[1]} cannot be used together`);
  if (bus === undefined) {
    if (positionals.length === 0)
      throw new UsageError('give a FILE, - for standard input, or a bus with SERVICE and PATH');
    return { files: [...new Set(positionals)] };
  }
  const [service, path] = positionals;
  if (service === undefined || path === undefined || positionals.length > 2)
    throw new UsageError(`--${bus} takes ${bus === 'address' ? 'ADDRESS ' : ''}SERVICE PATH`);
  checkAddressing(service, path);
  return {
    bus: bus === 'address' ? { address: values.address! } : bus,
    service,
    path,
    recursive: values.recursive ?? false,
    timeoutMs: count(values, 'timeout-ms'),
    maxObjects: count(values, 'max-objects'),
  };
}

/** Reads a command line, or throws a `UsageError`. */
export function readArguments(args: readonly string[]): Job | 'help' | 'version' {
  const { values, positionals } = parse(args);
  if (values.help) return 'help';
  if (values.version) return 'version';
  const empty = Object.entries(values).find(([, value]) => value === '');
  if (empty !== undefined) throw new UsageError(`--${empty[0]} cannot be empty`);
  checkAddressing(values['default-service'], values['default-path']);
  return {
    source: sourceOf(values, positionals),
    limits: {
      maxBytes: count(values, 'max-bytes'),
      maxDepth: count(values, 'max-depth'),
      maxItems: count(values, 'max-items'),
      maxItemLength: count(values, 'max-item-length'),
      maxEntityExpansion: count(values, 'max-entity-expansion'),
    },
    generate: {
      interfaces: values.interface,
      importFrom: values['import-from'],
      defaultService: values['default-service'],
      defaultPath: values['default-path'],
    },
    out: values.out === '-' ? undefined : values.out,
    strict: values.strict ?? false,
  };
}
