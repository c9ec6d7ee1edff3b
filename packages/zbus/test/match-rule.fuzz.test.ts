import { formatMatchRule, parseMatchRule, ZbusError } from '@x/zbus';
import { expect, it } from 'vitest';
import { fuzz } from '../../tooling/src/fuzz.js';

const corpus = [
  "type='signal',sender='org.freedesktop.DBus',interface='a.b',member='Foo',path='/bar/foo',destination=':452345.34'",
  String.raw`arg0=''\''',arg1='\',arg2=',',arg63path=\\`,
  " path_namespace=/a , arg0namespace='com.example',eavesdrop=true",
  "arg5='any text at all, really'",
].map((rule) => Buffer.from(rule));

it('parses a mutated rule to one that it can write again, or refuses it with its own error', () => {
  const parse = (input: Uint8Array) => {
    const text = formatMatchRule(parseMatchRule(Buffer.from(input).toString()));
    expect(() => expect(formatMatchRule(parseMatchRule(text))).toBe(text)).not.toThrow();
  };
  const { accepted, refused } = fuzz({ corpus, runs: 5000, parse, isRefusal: (error) => error instanceof ZbusError });
  expect(Math.min(accepted, refused)).toBeGreaterThan(100);
});
