import type { PeerCredentials } from '../transport.js';
import { C } from './abi.js';
import type { Socket } from './socket.js';

const UNKNOWN_ID = 0xffff_ffff;

/** Asks the kernel who is at the other end of a Unix socket. */
export function readCredentials(socket: Socket): PeerCredentials | undefined {
  const ucred = readOption(socket, C.SO_PEERCRED);
  if (!ucred) return undefined;
  const [pid, uid, gid] = [ucred.readInt32LE(0), ucred.readUInt32LE(4), ucred.readUInt32LE(8)];
  if (uid === UNKNOWN_ID) return undefined;

  const groups = readOption(socket, C.SO_PEERGROUPS);
  const label = readOption(socket, C.SO_PEERSEC)?.toString().replace(/\0+$/, '');
  return Object.freeze({
    uid,
    gid,
    // A process outside our pid namespace has no number in it.
    ...(pid > 0 && { pid }),
    ...(groups && { groups: sortedGroups(gid, groups) }),
    ...(label && { securityLabel: label }),
  });
}

function sortedGroups(primary: number, list: Buffer): readonly number[] {
  const others = Array.from({ length: list.length / 4 }, (_, index) => list.readUInt32LE(4 * index));
  return Object.freeze([...new Set([primary, ...others])].sort((a, b) => a - b));
}

/** The value of a socket option, or `undefined` where this kernel does not have it. */
export function readOption({ libc, fd }: Pick<Socket, 'libc' | 'fd'>, name: number): Buffer | undefined {
  const length = Uint32Array.of(256);
  for (;;) {
    const value = Buffer.alloc(length[0]!);
    if (libc.getsockopt(fd, C.SOL_SOCKET, name, value, length) === 0) return value.subarray(0, length[0]);
    // With ERANGE, the kernel has put the size that it needs in `length`.
    if (libc.koffi.errno() !== C.ERANGE || length[0]! <= value.length) return undefined;
  }
}
