import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** A value as glib.py builds it: a signature, and a scalar or the children. */
export type GlibNode = [signature: string, content: string | boolean | GlibNode[]];

export interface Encoded {
  little: string;
  big: string;
}

function python(script: string, request: unknown) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  const options = { input: JSON.stringify(request), encoding: 'utf8', maxBuffer: 2 ** 29 } as const;
  return JSON.parse(execFileSync('/usr/bin/python3', [path], options));
}

const ask = (question: string, cases: readonly unknown[]) => python('glib.py', { ask: question, cases });

export const glib = {
  /** The body that `Gio.DBusMessage.to_blob` writes for each list of values. */
  dbus: (bodies: GlibNode[][]): Encoded[] => ask('dbus', bodies),
  gvariant: (nodes: GlibNode[]): (Encoded & { text: string })[] => ask('gvariant', nodes),
  /** As `gvariant`, for values in the text form. */
  parse: (texts: string[]): (Encoded & { text: string })[] => ask('parse', texts),
  /** As `dbus`, for one value in the text form. */
  parseDbus: (texts: string[]): Encoded[] => ask('parseDbus', texts),
  /** Each text as the bytes of a `v`, or `null` where it is refused. */
  tryParse: (cases: (readonly [text: string, signature: string | null])[]): (string | null)[] => ask('tryParse', cases),
  /** The text form with no type annotations. */
  plainText: (nodes: GlibNode[]): string[] => ask('plainText', nodes),
  isNormal: (cases: [signature: string, hex: string][]): boolean[] => ask('normal', cases),
  isType: (signatures: string[]): boolean[] => ask('isType', signatures),
};

/** What `sd_bus_path_encode` makes of each text, and `sd_bus_path_decode` of each element. */
export const systemd = (texts: string[], elements: string[]): [string[], string[]] =>
  python('systemd.py', [texts, elements]);

export const libdbusAccepts = (cases: [signature: string, hex: string][]): boolean[] => python('libdbus.py', cases);
