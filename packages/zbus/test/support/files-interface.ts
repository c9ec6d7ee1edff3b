import { defineInterface, type Fd } from '@x/zbus';
import { programPath, startPython } from './child-programs.js';
import { takeMark } from './marked-files.js';

/** What `glib-peer.py` serves. */
export const Files = defineInterface({
  name: 'org.example.Files',
  defaultPath: '/files',
  methods: {
    marks: { in: { padding: 'ay', fds: 'ah' }, out: 'as' },
    open: { in: { paths: 'as' }, out: 'ah' },
    sendBack: { in: { paths: 'as' }, out: 'as' },
  },
  signals: { offered: { args: { fd: 'h' } } },
});

/** Reads the marks of descriptors and closes them. */
export const takeMarks = (fds: readonly Fd[]) => fds.map((fd) => takeMark(fd.release()));

/** Our side of `Files`. */
export const filesService = { marks: ({ fds }: { fds: Fd[] }) => takeMarks(fds), open: () => [], sendBack: () => [] };

/** Starts `glib-peer.py`, and gives the line that it prints when it is ready. */
export async function startGlibPeer(role: string, address: string, env: Record<string, string> = {}) {
  const python = startPython([programPath('glib-peer.py'), role, address], env);
  return { ...python, line: await python.nextLine() };
}
