import { Connection } from '@x/zbus';
import { introspect } from '@x/zbus-xml';
import { expectSame, type Features } from '../probe.js';

export const features: Features = {
  async '`@x/zbus-xml`'() {
    const connection = await Connection.session();
    const daemon = { destination: 'org.freedesktop.DBus', path: '/org/freedesktop/DBus' };
    const { interfaces } = await introspect(connection, daemon).finally(() => connection.close());
    const methods = interfaces.find(({ name }) => name === 'org.freedesktop.DBus')?.methods;
    expectSame(methods?.find(({ name }) => name === 'ListNames')?.args[0]?.type, 'as');
  },
};
