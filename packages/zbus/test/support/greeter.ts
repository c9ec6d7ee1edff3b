import { type Connection, DBusError, defineInterface } from '@x/zbus';

export const SERVICE = 'org.zbus.MyGreeter';
export const PATH = '/org/zbus/MyGreeter';

export const Greeter = defineInterface({
  name: 'org.zbus.MyGreeter1',
  defaultService: SERVICE,
  defaultPath: PATH,
  methods: {
    sayHello: { in: { name: 's' }, out: 's' },
    meaningOfLife: { out: { answer: 'i', question: 's' } },
    pair: { out: '(is)' },
    hang: {},
  },
  properties: {
    greeterName: { type: 's', access: 'readwrite' },
    count: { type: 'u' },
  },
  signals: {
    greeted: { args: { name: 's' } },
    tick: { args: { n: 'u' } },
    bye: {},
  },
});

/** Serves the Greeter. `hanging` has a function for each call of Hang, which answers it. */
export function serveGreeter(connection: Connection, path = PATH, greeterName = 'Ada') {
  const hanging: (() => void)[] = [];
  const state = {
    greeterName,
    count: 0,
    sayHello({ name }: { name: string }): string {
      if (!name) throw new DBusError('org.zbus.Error.NoName', 'who are you?');
      served.emit.greeted({ name });
      return `Hello ${name}!`;
    },
    meaningOfLife: () => ({ answer: 42, question: 'unknown' }),
    pair: () => [7, 'seven'] as const,
    hang: () => new Promise<void>((resolve) => hanging.push(resolve)),
  };
  const served = connection.objectServer.at(path, Greeter, state);
  return { served, state, hanging };
}
