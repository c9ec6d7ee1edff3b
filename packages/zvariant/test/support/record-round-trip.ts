import { t } from '@x/sval';
import { fromBytes, toBytes, z } from '@x/zvariant';

const schema = t.record({ id: t.u8, name: z.optional(t.text) });
const bytes = toBytes(schema, { id: 1 });
console.log(JSON.stringify({ bytes: [...bytes], entries: Object.entries(fromBytes(schema, bytes)) }));
