"""Sends what polkit 124 and 125 send, with GDBus as they do. The argument is the address of the bus."""
import sys

from gi.repository import Gio, GLib

NAME = 'org.freedesktop.PolicyKit1'
PATH = '/org/freedesktop/PolicyKit1/Authority'
XML = f"""<node><interface name="{NAME}.Authority">
  <method name="EnumerateTemporaryAuthorizations">
    <arg type="(sa{{sv}})" direction="in"/><arg type="a(ss(sa{{sv}})tt)" direction="out"/>
  </method>
</interface></node>"""
# The handle is polkitd's own number for the descriptor, which is not attached.
SUBJECT = "('unix-process', {'pidfd': <handle 12>, 'pid': <uint32 77>, 'start-time': <uint64 5>, 'uid': <1000>})"


def on_call(connection, _sender, _path, interface, _method, _args, invocation):
    connection.emit_signal(None, PATH, interface, 'Changed', GLib.Variant('(q)', (1,)))
    invocation.return_value(GLib.Variant.parse(None, f"([('tmp1', 'a.b', {SUBJECT}, uint64 10, uint64 310)],)"))


flags = Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT | Gio.DBusConnectionFlags.MESSAGE_BUS_CONNECTION
bus = Gio.DBusConnection.new_for_address_sync(sys.argv[1], flags)
bus.set_exit_on_close(True)
bus.register_object(PATH, Gio.DBusNodeInfo.new_for_xml(XML).interfaces[0], on_call)
Gio.bus_own_name_on_connection(bus, NAME, Gio.BusNameOwnerFlags.NONE, lambda *_: print('ready', flush=True))
GLib.MainLoop().run()
