import { ZbusError } from '../errors/zbus-error.js';
import { ignore } from '../link/operation.js';
import { BUS_NAME, LOCAL_INTERFACE } from '../message/header.js';
import type { Source } from '../subscription/source.js';
import type { Remote } from './remote.js';

/** The owners of the remote's destination, after its present one if `initial` is set. */
export function ownerChanges({ client, destination }: Remote, initial: boolean): Source<string | undefined> {
  if (!client.isBus) throw new ZbusError('UNSUPPORTED', 'names have owners only on a bus');
  return (sink, resolve, reject) => {
    let known = false;
    const started = (): void => {
      known = true;
      if (initial) sink.put(destination === BUS_NAME ? BUS_NAME : client.router.ownerOf(destination!), 0);
      resolve();
    };
    // No message has the reserved interface: the route is there to follow its sender, and to end with the connection.
    const rule = { sender: destination, interface: LOCAL_INTERFACE, path: '/' };
    const ownerChanged = (owner: string | undefined): unknown => known && sink.put(owner, 0);
    return client.router.add(
      { rule, ask: 'nothing', deliver: ignore, ownerChanged, end: (error) => sink.end(error) },
      started,
      reject,
    );
  };
}
