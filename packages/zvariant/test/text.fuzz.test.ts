import { toBytes, Variant } from '@x/zvariant';
import { expect, test } from 'vitest';
import { mutants } from '../../tooling/src/fuzz.js';
import { attempt, GVARIANT, hex } from './support/bytes.js';
import { glib } from './support/peers.js';
import { samplesOf } from './support/samples.js';

/** Text on which we differ from GLib on purpose. */
const DIFFERS = [
  // GLib cuts a byte string at a NUL, and wraps an octal escape.
  /b['"].*\\(0|[4-7][0-7]{2})/s,
  // It reads a lone or doubled sign as a number.
  /(^|[^\w.])[-+]([^\w.]|$)/,
  // Up to 2.74, it refuses subnormal doubles and a capital E, and takes escapes that name no character.
  /e-0*3[0-2]\d|\dE|\\u[dD][89a-fA-F]|\\U(?!000|0010)/,
];

test('mutated text is read as GLib reads it, or refused by both', () => {
  const nodes = samplesOf('gvariant', 400, 4).map(({ node }) => node);
  const printed = [...glib.gvariant(nodes).map(({ text }) => text), ...glib.plainText(nodes)];
  const corpus = printed.filter((text) => text.length < 200).map((text) => Buffer.from(text));
  const texts = Array.from(mutants(corpus, 15_000), ({ input }) => Buffer.from(input).toString());
  const ours = texts.map((text) => {
    let variant: Variant | undefined;
    const error = attempt(() => {
      variant = Variant.parse(text);
    });
    if (error && !(error.offset! <= text.length)) throw new Error(`no position for ${JSON.stringify(text)}`);
    return variant ? hex(toBytes('v', variant, GVARIANT)) : null;
  });
  const comparable = texts.flatMap((text, i) =>
    text.includes('\0') || DIFFERS.some((pattern) => pattern.test(text)) ? [] : [{ text, ours: ours[i] }],
  );
  const theirs = glib.tryParse(comparable.map(({ text }) => [text, null]));
  expect(
    comparable.map((each, i) => ({ ...each, theirs: theirs[i] })).filter(({ ours, theirs }) => ours !== theirs),
  ).toEqual([]);
  expect(theirs.filter((answer) => answer !== null).length).toBeGreaterThan(texts.length / 25);
});
