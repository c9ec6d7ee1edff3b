// Shows a desktop notification with hints and a button, and prints what the user does with it.
import { Connection, defineInterface, t, z } from '@x/zbus';

// A schema for the a{sv} gives each hint its wire type, so the call needs no Variant.
const Hints = z.dict(
  {
    urgency: t.option(z.enum(['low', 'normal', 'critical'], { repr: 'y' })),
    category: t.option(t.text),
    suppressSound: t.option(t.bool),
    imageData: t.option(
      t.record({
        width: t.i32,
        height: t.i32,
        rowstride: t.i32,
        hasAlpha: t.bool,
        bitsPerSample: t.i32,
        channels: t.i32,
        data: t.binary,
      }),
    ),
  },
  { renameAll: 'kebab-case' },
);

const Notifications = defineInterface({
  name: 'org.freedesktop.Notifications',
  defaultService: 'org.freedesktop.Notifications',
  defaultPath: '/org/freedesktop/Notifications',
  methods: {
    notify: {
      in: {
        appName: 's',
        replacesId: 'u',
        appIcon: 's',
        summary: 's',
        body: 's',
        actions: 'as',
        hints: Hints,
        expireTimeout: 'i',
      },
      out: 'u',
    },
  },
  signals: {
    actionInvoked: { args: { id: 'u', actionKey: 's' } },
    notificationClosed: { args: { id: 'u', reason: z.enum({ expired: 1, dismissed: 2, withdrawn: 3, unknown: 4 }) } },
  },
});

await using connection = await Connection.session();
const notifications = connection.proxy(Notifications);

// Subscribe first: the notification may be gone before Notify has returned.
const events = await notifications.$signals.$all.receive();
const green = Uint8Array.of(0, 200, 0);
const id = await notifications.notify({
  appName: 'Backup',
  replacesId: 0,
  appIcon: '',
  summary: 'Backup finished',
  body: '1,204 files were copied.',
  actions: ['open', 'Open folder'],
  hints: {
    urgency: 'normal',
    category: 'transfer.complete',
    suppressSound: true,
    imageData: { width: 1, height: 1, rowstride: 3, hasAlpha: false, bitsPerSample: 8, channels: 3, data: green },
  },
  expireTimeout: 10_000,
});
console.log(`Showing notification ${id}`);

for await (const { signal, args } of events) {
  if (args.id !== id) continue;
  if (signal === 'notificationClosed') {
    console.log(`Closed: ${args.reason}`);
    break;
  }
  console.log(`Clicked: ${args.actionKey}`);
}
