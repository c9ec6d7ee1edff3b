import { execFileSync } from 'node:child_process';
import * as names from '@x/zbus-names';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const { NameError } = names;

const KINDS = {
  unique: [names.isUniqueName, names.uniqueName],
  'well-known': [names.isWellKnownName, names.wellKnownName],
  bus: [names.isBusName, names.busName],
  interface: [names.isInterfaceName, names.interfaceName],
  error: [names.isErrorName, names.errorName],
  member: [names.isMemberName, names.memberName],
  property: [names.isPropertyName, names.propertyName],
} as const;

function refusalOf(kind: keyof typeof KINDS, value: unknown) {
  expect(KINDS[kind][0](value)).toBe(false);
  try {
    KINDS[kind][1](value as string);
  } catch (error) {
    return error as names.NameError;
  }
  throw new Error('the name was accepted');
}

describe('valid names', () => {
  it.each([
    ['unique', ':1.42'],
    ['unique', ':org.7-zip'],
    ['well-known', 'org._7_zip.Archiver'],
    ['well-known', 'org.mpris.MediaPlayer2.vlc-1'],
    ['bus', ':1.0'],
    ['bus', 'org.freedesktop.DBus'],
    ['interface', 'com.example.MusicPlayer1.Track'],
    ['interface', `a.${'b'.repeat(253)}`],
    ['error', 'org.freedesktop.DBus.Error.Failed'],
    ['member', '_'],
    ['member', 'M'.repeat(255)],
    ['property', 'power-saver-enabled'],
    ['property', '3gpp.état😀'],
    ['property', '€'.repeat(85)],
  ] as const)('accepts the %s name %s', (kind, name) => {
    expect(KINDS[kind][0](name)).toBe(true);
    expect(KINDS[kind][1](name)).toBe(name);
  });
});

describe('invalid names', () => {
  it.each([
    ['unique', '1.42', 'MISSING_COLON'],
    ['unique', ':1', 'TOO_FEW_ELEMENTS'],
    ['unique', ':.1', 'EMPTY_ELEMENT'],
    ['unique', ':1.:2', 'INVALID_CHARACTER'],
    ['well-known', ':1.42', 'INVALID_CHARACTER'],
    ['well-known', 'org.7zip', 'LEADING_DIGIT'],
    ['bus', '', 'EMPTY'],
    ['bus', ':1.', 'EMPTY_ELEMENT'],
    ['bus', 'a.b\n', 'INVALID_CHARACTER'],
    ['interface', 'org..x', 'EMPTY_ELEMENT'],
    ['interface', `a.${'b'.repeat(254)}`, 'TOO_LONG'],
    ['error', 'Failed', 'TOO_FEW_ELEMENTS'],
    ['member', 'a.b', 'INVALID_CHARACTER'],
    ['member', '2nd', 'LEADING_DIGIT'],
    ['member', 'M'.repeat(256), 'TOO_LONG'],
    ['property', '', 'EMPTY'],
    ['property', 'a\0b', 'INVALID_CHARACTER'],
    ['property', 'a\ud800', 'INVALID_CHARACTER'],
    ['property', `${'€'.repeat(85)}x`, 'TOO_LONG'],
    ['member', undefined, 'NOT_A_STRING'],
    ['interface', ['a.b'], 'NOT_A_STRING'],
  ] as const)('refuses the %s name %j as %s', (kind, name, code) => {
    const error = refusalOf(kind, name);
    expect(error).toBeInstanceOf(NameError);
    expect(error).toMatchObject({ name: 'NameError', code, kind });
  });

  it('says where the fault is and how to mend it', () => {
    expect(refusalOf('interface', 'org.my-app.X').message).toBe(
      'Invalid interface name "org.my-app.X": "-" at index 6 is not allowed; use A-Z, a-z, 0-9 and "_"',
    );
    expect(refusalOf('bus', ':1.😀').message).toContain('"😀" at index 3');
    expect(refusalOf('interface', 'org.7zip').message).toContain('write "_7zip"');
    expect(refusalOf('member', 'x'.repeat(1e6)).message.length).toBeLessThan(200);
  });

  it('recognises the error of another copy of the package', () => {
    expect({ [Symbol.for('@x/zbus-names.NameError')]: true } instanceof NameError).toBe(true);
    expect(new Error('x') instanceof NameError).toBe(false);
    expect(refusalOf('bus', '') instanceof class extends NameError {}).toBe(false);
  });
});

it('decides as GLib does on random names', () => {
  const unit = fc.constantFrom(...'aaZZ__07...-:/é');
  const samples = fc.sample(fc.string({ unit, maxLength: 7 }), { seed: 1, numRuns: 6000 });
  // GLib lets a bus name end in a period or double one, which the specification does not.
  const candidates = samples.flatMap((name) => [name, `:${name}`]).filter((name) => !/\.\.|\.$|^:\./.test(name));
  const script = `
import json, sys
from gi.repository import Gio
checks = Gio.dbus_is_name, Gio.dbus_is_unique_name, Gio.dbus_is_interface_name, Gio.dbus_is_member_name
print(json.dumps([[name] + [check(name) for check in checks] for name in json.load(sys.stdin)]))`;
  const input = JSON.stringify(candidates);
  const theirs = JSON.parse(execFileSync('/usr/bin/python3', ['-c', script], { input, encoding: 'utf8' }));
  const checks = [names.isBusName, names.isUniqueName, names.isInterfaceName, names.isMemberName];
  expect(candidates.map((name) => [name, ...checks.map((check) => check(name))])).toEqual(theirs);
  for (const check of checks) expect(candidates.filter(check).length).toBeGreaterThan(20);
});
