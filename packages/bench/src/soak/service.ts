import { fstatSync, openSync } from 'node:fs';
import { type Connection, DBusError, defineInterface, Fd } from '@x/zbus';

const soak = {
  name: 'org.example.Soak',
  defaultPath: '/soak',
  methods: {
    echo: { in: { id: 'u', text: 's' }, out: 's' },
    later: { in: { id: 'u' }, out: 'u' },
    refuse: { in: { id: 'u' } },
    swap: { in: { id: 'u', fd: 'h' }, out: 'h' },
    ring: { in: { id: 'u' } },
    flicker: { in: { id: 'u' } },
  },
  properties: { level: { type: 'u', access: 'readwrite' } },
  signals: { rang: { args: { id: 'u' } }, handed: { args: { fd: 'h' } } },
} as const;

const child = { name: 'org.example.Child', properties: { id: { type: 'u' } } } as const;

/** What the soak calls. */
export const Soak: typeof soak = defineInterface(soak);
/** The objects that come and go below it. */
export const Child: typeof child = defineInterface(child);

/** The service that lives in the soak's own process, and the one that is killed and started again. */
export const STEADY = 'org.example.Steady';
export const RESTARTED = 'org.example.Restarted';
/** What a service answers when a call reaches it for the second time. */
export const TWICE = 'org.example.Error.Twice';

/** An owned descriptor. */
export function openNull(): Fd {
  return Fd.own(openSync('/dev/null', 'r'));
}

/** Serves `Soak`, for calls whose ids are below `maxId`. */
export function serveSoak({ objectServer }: Connection, maxId: number): void {
  const seen = new Uint8Array(maxId);
  const once = (id: number): number => {
    if (seen[id]!++ > 0) throw new DBusError(TWICE, `call ${id} came twice`);
    return id;
  };
  objectServer.manage('/');
  const served = objectServer.at(Soak.defaultPath, Soak, {
    level: 0,
    echo: ({ id, text }) => `${once(id)} ${text}`,
    later: ({ id }) => new Promise<number>((resolve) => setTimeout(resolve, 2, once(id))),
    refuse({ id }) {
      throw new DBusError('org.example.Error.Refused', `${once(id)}`);
    },
    swap({ id, fd }) {
      using received = fd;
      fstatSync(received.raw);
      once(id);
      served.emit.handed({ fd: openNull() });
      return openNull();
    },
    ring({ id }) {
      served.emit.rang({ id: once(id) });
    },
    flicker({ id }) {
      const object = objectServer.at(`/soak/${once(id)}`, Child, { id });
      setImmediate(() => object.remove());
    },
  });
}
