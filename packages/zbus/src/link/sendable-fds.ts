import type { Fd } from '@x/zvariant';
import { invalidArgument } from '../errors/invalid-argument.js';
import { unsupported } from '../errors/unsupported.js';
import { ZbusError } from '../errors/zbus-error.js';
import { needsUnixSocket, requireLibc } from '../transport/native/libc.js';
import * as C from '../transport/native/linux.js';
import type { Established } from '../transport/transport.js';

/** The numbers of a message's descriptors. Throws for whatever would make the write fail or the bus hang up. */
export function sendableFds(fds: readonly Fd[], maxFds: number, peer: Established): number[] {
  if (!peer.unixFds) {
    const reason = peer.transport.canPassFds
      ? 'the peer did not agree to pass descriptors'
      : needsUnixSocket('descriptors');
    throw unsupported(reason);
  }
  if (fds.length > maxFds)
    throw new ZbusError('LIMIT', `a message with ${fds.length} descriptors is past maxMessageFds (${maxFds})`);
  // On Node 20, `fstatSync` of a pipe would make the next `import()` stop resolving symbolic links.
  const libc = requireLibc('Sending a descriptor');
  return fds.map((fd) => {
    if (!fd.closed && libc.fcntl(fd.raw, C.F_GETFD, 'int', 0) >= 0) return fd.raw;
    throw invalidArgument(`${fd} is not an open descriptor`);
  });
}
