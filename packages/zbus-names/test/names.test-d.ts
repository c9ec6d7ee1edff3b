import {
  type BusName,
  type ErrorName,
  type InterfaceName,
  interfaceName,
  isUniqueName,
  type UniqueName,
  type WellKnownName,
} from '@x/zbus-names';
import { expectTypeOf, it } from 'vitest';

it('lets a checked name serve as a string, but not the other way round', () => {
  expectTypeOf(interfaceName('a.b')).toExtend<string>();
  expectTypeOf<string>().not.toExtend<InterfaceName>();
});

it('keeps the kinds apart', () => {
  expectTypeOf<InterfaceName>().not.toExtend<ErrorName>();
  expectTypeOf<InterfaceName>().not.toExtend<BusName>();
  expectTypeOf<UniqueName>().toExtend<BusName>();
});

it('narrows a bus name to one of its two kinds', () => {
  const name = ':1.1' as BusName;
  if (isUniqueName(name)) expectTypeOf(name).toEqualTypeOf<UniqueName>();
  else expectTypeOf(name).toEqualTypeOf<WellKnownName>();
});
