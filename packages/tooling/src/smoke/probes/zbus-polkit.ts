import { Connection, DBusError } from '@x/zbus';
import { checkAuthorization, processSubject } from '@x/zbus-polkit';
import { expectSame, type Features } from '../probe.js';

export const features: Features = {
  async '`@x/zbus-polkit`'() {
    const connection = await Connection.session();
    const subject = processSubject();
    // No polkitd runs on this bus. The daemon's answer shows that a well-formed question was sent.
    const outcome = await checkAuthorization(connection, subject, 'org.example.try').catch((error: unknown) => error);
    await connection.close();
    expectSame(outcome instanceof DBusError ? outcome.errorName : outcome, 'org.freedesktop.DBus.Error.ServiceUnknown');
  },
};
