import type { TcpEndpoint } from '../../address/endpoint.js';
import { Buffer } from '../../host.js';
import { type Libc, systemError } from './libc.js';
import * as C from './linux.js';
import { pollOnce, readOption, Socket } from './socket.js';

/** Connects to the first address of the host that answers, blocking meanwhile. `timeLeft` throws when there is none. */
export function connectTcp(libc: Libc, endpoint: TcpEndpoint, timeLeft: () => number): Socket {
  let failure: unknown;
  for (const address of lookUp(libc, endpoint)) {
    try {
      return Socket.open(libc, address.readUInt16LE(0), (fd) => connectTo(libc, fd, address, timeLeft));
    } catch (error) {
      failure = error;
    }
  }
  throw failure;
}

function connectTo(libc: Libc, fd: number, address: Buffer, timeLeft: () => number): void {
  libc.setsockopt(fd, C.IPPROTO_TCP, C.TCP_NODELAY, Int32Array.of(1), 4);
  if (libc.connect(fd, address, address.length) === 0) return;
  if (libc.koffi.errno() !== C.EINPROGRESS) throw systemError(libc, 'connect');
  while (pollOnce(libc, fd, C.POLLOUT, timeLeft()) === 0);
  const errno = readOption({ libc, fd }, C.SO_ERROR)?.readInt32LE(0);
  if (errno) throw systemError(libc, 'connect', errno);
}

/** The `sockaddr` of each address of the host. */
function lookUp(libc: Libc, { host, port, family }: TcpEndpoint): Buffer[] {
  const { addrinfo } = libc.layout;
  const pointerAt = (memory: Buffer, offset: number): bigint =>
    libc.wordBytes === 8 ? memory.readBigUInt64LE(offset) : BigInt(memory.readUInt32LE(offset));
  const copyFrom = (pointer: bigint, length: number): Buffer =>
    Buffer.from(libc.koffi.decode(pointer, 'uint8_t', length));

  const hints = Buffer.alloc(addrinfo.sizeof);
  hints.writeInt32LE({ 0: 0, 4: C.AF_INET, 6: C.AF_INET6 }[family], addrinfo.ai_family);
  hints.writeInt32LE(C.SOCK_STREAM, addrinfo.ai_socktype);
  const result = Buffer.alloc(8);
  const code = libc.getaddrinfo(host, String(port), hints, result);
  if (code !== 0) throw new Error(`getaddrinfo ${host}: ${libc.gai_strerror(code)}`);

  const addresses: Buffer[] = [];
  for (let next = pointerAt(result, 0); next !== 0n; ) {
    const entry = copyFrom(next, addrinfo.sizeof);
    addresses.push(copyFrom(pointerAt(entry, addrinfo.ai_addr), entry.readUInt32LE(addrinfo.ai_addrlen)));
    next = pointerAt(entry, addrinfo.ai_next);
  }
  libc.freeaddrinfo(pointerAt(result, 0));
  return addresses;
}
