// Shows a desktop notification with hints and a button, and prints what the user does with it.
import { Connection } from '@x/zbus';
import { notifyAndWait } from '@x/zbus-services/notifications';

await using connection = await Connection.session();
const green = Uint8Array.of(0, 200, 0);
const outcome = await notifyAndWait(connection, {
  appName: 'Backup',
  summary: 'Backup finished',
  body: '1,204 files were copied.',
  actions: { open: 'Open folder' },
  // Each hint has its wire type in the definition, so none needs a Variant.
  hints: {
    urgency: 'normal',
    category: 'transfer.complete',
    suppressSound: true,
    imageData: { width: 1, height: 1, rowstride: 3, hasAlpha: false, bitsPerSample: 8, channels: 3, data: green },
  },
  expireAfterMs: 10_000,
});
console.log(outcome.type === 'action' ? `Clicked: ${outcome.action}` : `Closed: ${outcome.reason}`);
