const METHODS = ['GET', 'POST', 'PUT', 'DELETE'] as const;

/** One entry of a web server's log. */
export interface Request {
  id: number;
  time: number;
  method: (typeof METHODS)[number];
  url: string;
  status: number;
  seconds: number;
  cached: boolean;
  message: string;
  client: { address: string; port: number; agent: string };
  tags: string[];
  user?: string;
}

/** A request whose fields vary with `n`. One message in eight needs escapes, and one request in three has no user. */
export function request(n: number): Request {
  const entry: Request = {
    id: 100_000 + n,
    time: 1_700_000_000_000 + n * 137,
    method: METHODS[n % METHODS.length]!,
    url: `/api/v2/devices/${n * 7919}/readings?limit=${n % 50}`,
    status: n % 11 === 0 ? 404 : 200,
    seconds: ((n * 37) % 1000) / 997,
    cached: n % 5 === 0,
    message: n % 8 === 0 ? `no device "${n}"\n\tat lookUp` : 'request completed without any error',
    client: { address: `10.0.${n % 256}.${(n * 3) % 256}`, port: 40_000 + n, agent: 'curl/8.5.0' },
    tags: ['http', `shard-${n % 4}`],
    ...(n % 3 === 0 ? {} : { user: `user${n}` }),
  };
  // As if it had been read from somewhere: its strings are flat, and no library pays for joining them.
  return JSON.parse(JSON.stringify(entry));
}

/** 512 requests. */
export const REQUESTS: readonly Request[] = Array.from({ length: 512 }, (_, n) => request(n));

/** Data of other shapes, for a warm-up. */
export const OTHER_DATA: readonly unknown[] = [
  { name: 'hci0', powered: true, uuids: ['180a', '180f'], rssi: -60 },
  [1, 2.5, null, 'three', [{ deep: { deeper: [] } }]],
  { level: 30, error: { code: 'EPIPE', errno: -32 }, at: new Date(0) },
];
