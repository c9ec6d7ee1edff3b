const program = (name: string): string => `command -v ${name}`;
// Debian's Python modules belong to its own interpreter, which need not be the first on PATH.
const python = (code: string): string => `/usr/bin/python3 -c '${code}'`;
const interfaceFile = (name: string): string => `test -f /usr/share/dbus-1/interfaces/${name}.xml`;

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
    'gnome-keyring': program('gnome-keyring-daemon'),
    keepassxc: program('keepassxc'),
    'libkf5wallet-bin': program('kwalletd5'),
    'libqca-qt5-2-plugins': 'ls /usr/lib/*/qca-qt5/crypto/libqca-ossl.so',
    'libsecret-tools': program('secret-tool'),
    'network-manager': 'test -x /usr/sbin/NetworkManager',
    xvfb: program('Xvfb'),
    xdotool: program('xdotool'),
    iproute2: program('ip'),
    'xdg-desktop-portal': 'test -x /usr/libexec/xdg-desktop-portal',
    'gir1.2-dbusmenu-glib-0.4': python('from gi.repository import Dbusmenu'),
    'xfce4-panel': program('xfce4-panel'),
    xfconf: 'ls /usr/lib/*/xfce4/xfconf/xfconfd',
    waybar: program('waybar'),
    sway: program('sway'),
    mpv: program('mpv'),
    'mpv-mpris': 'test -f /usr/lib/mpv-mpris/mpris.so',
    dunst: 'test -x /usr/bin/dunst',
    'util-linux': program('unshare'),
    // These are installed for the introspection that they hold.
    'bluez-test-scripts': 'test -f /usr/share/doc/bluez-test-scripts/examples/example-gatt-server',
    'libkf5notifications-dev': interfaceFile('kf5_org.kde.StatusNotifierItem'),
    'network-manager-dev': interfaceFile('org.freedesktop.NetworkManager'),
    upower: interfaceFile('org.freedesktop.UPower'),
    'xdg-desktop-portal-dev': interfaceFile('org.freedesktop.portal.Request'),
    gcc: program('gcc'),
    'libc6-dev': "echo '#include <sys/socket.h>' | gcc -E -",
    // These build keytar.
    'g++': program('g++'),
    pkgconf: program('pkg-config'),
    'libsecret-1-dev': 'test -f /usr/include/libsecret-1/libsecret/secret.h',
  },
  bus: {
    'dbus-daemon': program('dbus-daemon'),
  },
  bench: {
    gcc: program('gcc'),
    'libsystemd-dev': "echo '#include <systemd/sd-bus.h>' | gcc -E -",
    valgrind: program('valgrind'),
  },
  browser: {
    chromium: program('chromium'),
  },
};
