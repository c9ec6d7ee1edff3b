// Serves a method that takes and returns a protobuf message. order-service/client.py calls it. Ctrl-C ends it.
// order_sval.ts comes from: protoc -I order-service --sval_out=order-service order.proto
import { toJson } from '@x/sval/json';
import { toProtobuf } from '@x/sval-protobuf';
import { timestampFromDate } from '@x/sval-protobuf/well-known';
import { Connection, defineInterface, z } from '@x/zbus';
import { Order } from './order-service/order_sval.js';

// On the bus an order is an a{sv}. In protobuf it has the bytes of Order itself.
const PortableOrder = z.portable(Order);

const Shop = defineInterface({
  name: 'org.example.Shop1',
  methods: { place: { in: { order: PortableOrder }, out: PortableOrder } },
});

const connection = await Connection.session();
process.once('SIGINT', () => connection.close());

let lastId = 0n;
connection.objectServer.at('/org/example/Shop', Shop, {
  place({ order }) {
    const placed: Order = { ...order, id: ++lastId, state: 'PLACED', placedAt: timestampFromDate(new Date()) };
    console.log(`JSON: ${toJson(PortableOrder.of(placed))}`);
    console.log(`protobuf: ${Buffer.from(toProtobuf(PortableOrder, placed)).toString('hex')}`);
    return placed;
  },
});
await connection.requestName('org.example.Shop');
