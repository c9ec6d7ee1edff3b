import type { Schema } from '@x/sval';
import { expect, test, vi } from 'vitest';

test('a schema that cannot be searched to its end hides nothing until the program marks a secret', async () => {
  vi.resetModules();
  const { t } = await import('@x/sval');
  const list = (): Schema => t.record({ next: t.option(t.lazy(list)) });
  const undeclared = t.lazy((): Schema => {
    throw new ReferenceError('not declared yet');
  });
  const schemas = [list(), t.record({ next: t.option(undeclared) })];
  for (const schema of schemas) {
    expect(() => schema.parse('text')).toThrow('expected an object, got "text"');
    expect(Object.keys(schema.of({}))).toEqual(['schema', 'value']);
  }

  t.text.sensitive();
  for (const schema of schemas) {
    expect(() => schema.parse('text')).toThrow('expected an object, got [Redacted]');
    expect(Object.keys(schema.of({}))).toEqual(['schema']);
  }
});
