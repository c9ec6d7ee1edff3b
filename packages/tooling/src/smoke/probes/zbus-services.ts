import { Connection, DBusError } from '@x/zbus';
import { Keyring } from '@x/zbus-services/secrets';
import { StatusNotifierItem, TrayIcon } from '@x/zbus-services/tray';
import { expectSame, type Features } from '../probe.js';

export const features: Features = {
  async '`@x/zbus-services`'() {
    const connection = await Connection.session();
    const tray = await TrayIcon.create(connection, { id: 'probe', icon: 'folder' });
    const id = await connection.proxy(StatusNotifierItem, { destination: connection.uniqueName }).$properties.id.get();
    await tray.close();
    // No keyring runs on this bus. The daemon's answer shows that the runtime could make a key pair to send.
    const outcome = await Keyring.open(connection).catch((error: unknown) => error);
    await connection.close();
    expectSame(id, 'probe');
    expectSame(outcome instanceof DBusError ? outcome.errorName : outcome, 'org.freedesktop.DBus.Error.ServiceUnknown');
  },
};
