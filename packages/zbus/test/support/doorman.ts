import { readlinkSync } from 'node:fs';
import { basename } from 'node:path';
import { defineInterface, type Fd } from '@x/zbus';

/** Tells a peer what only a native Unix socket can: its process, and the name of a file that it sends. */
export const Doorman = defineInterface({
  name: 'org.example.Doorman',
  defaultPath: '/',
  methods: { check: { in: { file: 'h' }, out: { pid: 'u', name: 's' } } },
});

export const doorman = {
  check({ file }: { file: Fd }, { connection }: { connection: { peerCredentials(): { pid?: number } } }) {
    const name = basename(readlinkSync(`/proc/self/fd/${file.raw}`));
    file.close();
    return { pid: connection.peerCredentials().pid!, name };
  },
};
