const program = (name: string): string => `command -v ${name}`;
// Debian's Python modules belong to its own interpreter, which need not be the first on PATH.
const python = (code: string): string => `/usr/bin/python3 -c '${code}'`;

/** Every system program that this repository uses: group, then Debian package, then a shell test for its presence. */
export const systemPackages: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  test: {
    'dbus-daemon': program('dbus-daemon'),
    'dbus-bin': program('dbus-send'),
    'dbus-broker': program('dbus-broker'),
    'xdg-dbus-proxy': program('xdg-dbus-proxy'),
    systemd: program('busctl'),
    'libglib2.0-bin': program('gdbus'),
    'python3-gi': python('from gi.repository import Gio'),
    'python3-dbusmock': python('import dbusmock'),
    ostree: program('ostree'),
    playerctl: program('playerctl'),
    polkitd: 'test -x /usr/lib/polkit-1/polkitd',
    gcc: program('gcc'),
    'libc6-dev': "echo '#include <sys/socket.h>' | gcc -E -",
  },
  bus: {
    'dbus-daemon': program('dbus-daemon'),
  },
  browser: {
    chromium: program('chromium'),
  },
};
