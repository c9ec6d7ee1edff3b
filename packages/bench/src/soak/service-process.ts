// Usage: service-process.ts ADDRESS MAX_ID. The service that the soak kills. It ends when its parent does.
import { Connection } from '@x/zbus';
import { RESTARTED, serveSoak } from './service.js';

const [address = '', maxId] = process.argv.slice(2);
process.on('disconnect', () => process.exit());
await Connection.connect(address, {
  reconnect: { initialDelayMs: 10, maxDelayMs: 50 },
  serve: (connection) => serveSoak(connection, Number(maxId)),
  names: [RESTARTED],
});
