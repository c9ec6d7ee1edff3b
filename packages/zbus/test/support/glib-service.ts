import { defineInterface } from '@x/zbus';
import { programPath, startPython } from './child-programs.js';

export const Counter = defineInterface({
  name: 'org.example.Counter',
  defaultService: 'org.example.Counter',
  defaultPath: '/counter',
  methods: {
    add: { in: { amount: 'x', hints: 'a{sv}' }, out: { total: 'x', printed: 's' } },
    refuse: {},
    hang: {},
    quit: { out: 's' },
  },
  properties: { total: { type: 'x', access: 'readwrite' } },
  signals: { added: { args: { amount: 'x' } } },
});

/** Starts a GDBus service of `Counter` on a bus. */
export async function startCounter(address: string) {
  const python = startPython([programPath('glib-service.py'), address]);
  await python.nextLine();
  return python;
}
