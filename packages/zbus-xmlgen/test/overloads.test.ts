import { parseIntrospection } from '@x/zbus-xml';
import { generateSource } from '@x/zbus-xmlgen';
import { expect, it } from 'vitest';

it('writes each overload with its own documentation', () => {
  const node = parseIntrospection(`<interface name="org.example.Vault">
    <!-- lock: By name. --><method name="lock"><arg name="vault" type="s"/></method>
    <method name="lock"><arg name="again" type="s"/></method>
    <!-- lock: By handle. --><method name="lock"><arg name="handle" type="i"/></method>
    <!-- Sync: Writes it out. --><method name="Sync"/>
    <signal name="locked"><arg name="vault" type="s" direction="out"/></signal>
    <!-- locked: By handle. --><signal name="locked"><arg name="handle" type="i" direction="out"/></signal>
  </interface>`);
  expect(generateSource(node, { onWarning: (warning) => expect.fail(warning.message) })).toContain(`
  methods: {
    /** By name. */
    lock: { name: 'lock', in: { vault: 's' } },
    /** By handle. */
    lock2: { name: 'lock', in: { handle: 'i' } },
    /** Writes it out. */
    sync: {},
  },
  signals: {
    locked: { name: 'locked', args: { vault: 's' } },
    /** By handle. */
    locked2: { name: 'locked', args: { handle: 'i' } },
  },
`);
});
