import { createCipheriv, getDiffieHellman, hkdfSync, randomBytes } from 'node:crypto';
import { EventEmitter, on } from 'node:events';
import { defineInterface, Variant } from '@x/zbus';
import type { Desktop } from './desktop.js';

export const PASSWORD = 'open sesame';

/** Starts GNOME Keyring. With `unlock`, it has an unlocked default collection. */
export async function startKeyring(desktop: Desktop, unlock = true) {
  const daemon = desktop.start(
    'gnome-keyring-daemon',
    '--foreground',
    '--components=secrets',
    ...(unlock ? ['--unlock'] : []),
  );
  daemon.stdin.end(PASSWORD);
  await daemon.owns('org.freedesktop.secrets');
  return daemon;
}

const Prompter = defineInterface({
  name: 'org.gnome.keyring.internal.Prompter',
  methods: {
    beginPrompting: { in: { callback: 'o' } },
    performPrompt: { in: { callback: 'o', type: 's', properties: 'a{sv}', exchange: 's' } },
    stopPrompting: { in: { callback: 'o' } },
  },
});
const Callback = defineInterface({
  name: 'org.gnome.keyring.internal.Prompter.Callback',
  methods: { promptReady: { in: { reply: 's', properties: 'a{sv}', exchange: 's' } }, promptDone: {} },
});

/** Stands in for the password dialog of GNOME Keyring, which needs a display. It speaks gcr's secret exchange. */
export async function startDialog(desktop: Desktop) {
  const connection = await desktop.connect();
  const pair = getDiffieHellman('modp5');
  const greeting = `[sx-aes-1]\npublic=${pair.generateKeys('base64')}\n`;
  const encrypt = (exchange: string) => {
    const shared = pair.computeSecret(/public=(.*)/.exec(exchange)![1]!, 'base64');
    const iv = randomBytes(16);
    const cipher = createCipheriv('aes-128-cbc', new Uint8Array(hkdfSync('sha256', shared, '', '', 16)), iv);
    const secret = Buffer.concat([cipher.update(PASSWORD), cipher.final()]);
    return `${greeting}secret=${secret.toString('base64')}\niv=${iv.toString('base64')}\n`;
  };

  // Without this, the daemon takes a new password for blank, and asks again.
  const properties = { 'password-strength': new Variant('v', new Variant('i', 1)) };
  const events = new EventEmitter();
  const [shown, closed] = [on(events, 'shown'), on(events, 'closed')];
  const at = (path: string, destination: string | undefined) => connection.proxy(Callback, { destination, path });
  const ready = (callback: ReturnType<typeof at>, reply: string, exchange: string) =>
    setImmediate(() => callback.promptReady({ reply, properties, exchange }, { noReply: true }));
  connection.objectServer.at('/org/gnome/keyring/Prompter', Prompter, {
    beginPrompting: ({ callback }, { header }) => ready(at(callback, header.sender), '', greeting),
    performPrompt: ({ callback, exchange }, { header }) =>
      events.emit('shown', {
        accept: () => ready(at(callback, header.sender), 'yes', encrypt(exchange)),
        cancel: () => ready(at(callback, header.sender), 'no', greeting),
      }),
    async stopPrompting({ callback }, { header }) {
      await at(callback, header.sender).promptDone({ noReply: true });
      events.emit('closed');
    },
  });
  await connection.requestName('org.gnome.keyring.SystemPrompter');
  return {
    shown: async (): Promise<{ accept(): void; cancel(): void }> => (await shown.next()).value[0],
    closed: () => closed.next(),
  };
}
