// Usage: activated.ts MODE, under systemd-socket-activate. Serves one peer, and exits when that leaves.
import { Connection, Fd } from '@x/zbus';
import { BlockingConnection } from '@x/zbus/blocking';
import { Doorman, doorman } from '../support/doorman.js';

const serve = (peer) => peer.objectServer.at('/', Doorman, doorman);
const modes = {
  async listen() {
    const server = await Connection.listen('systemd:', (peer) => {
      serve(peer);
      void server.close();
    });
    console.log(server.address);
  },
  accept: () => Connection.accept(Fd.own(3), { serve }),
  blockingListen() {
    const server = BlockingConnection.listen(Fd.own(3), { onRefused: ({ code }) => console.error(code) });
    console.log(server.address);
    const peer = server.accept();
    server.close();
    serve(peer);
    while (peer.state !== 'closed') peer.activity();
  },
  blockingAccept() {
    const peer = BlockingConnection.accept(Fd.own(3), { serve });
    while (peer.state !== 'closed') peer.activity();
  },
};
await modes[process.argv[2]]();
