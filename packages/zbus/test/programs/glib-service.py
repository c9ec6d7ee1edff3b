"""Usage: glib-service.py [ADDRESS]. Serves org.example.Counter at /counter with GDBus, and prints a line when it has the name."""
import os
import sys

from gi.repository import Gio, GLib

NAME = 'org.example.Counter'
INTERFACE = Gio.DBusNodeInfo.new_for_xml("""
<node><interface name="org.example.Counter">
  <method name="Add"><arg type="x"/><arg type="a{sv}"/><arg type="x" direction="out"/><arg type="s" direction="out"/></method>
  <method name="Refuse"/>
  <method name="Hang"/>
  <method name="Quit"><arg type="s" direction="out"/></method>
  <property name="Total" type="x" access="readwrite"/>
  <signal name="Added"><arg type="x"/></signal>
</interface></node>""").interfaces[0]

total = 0


def store(value):
    global total
    total = value
    changed = GLib.Variant('(sa{sv}as)', (NAME, {'Total': GLib.Variant('x', total)}, []))
    connection.emit_signal(None, '/counter', 'org.freedesktop.DBus.Properties', 'PropertiesChanged', changed)
    return True


def on_call(_connection, _sender, _path, _interface, method, body, invocation):
    if method == 'Add':
        store(total + body[0])
        connection.emit_signal(None, '/counter', NAME, 'Added', GLib.Variant('(x)', [body[0]]))
        invocation.return_value(GLib.Variant('(xs)', (total, body.get_child_value(1).print_(True))))
    elif method == 'Refuse':
        invocation.return_dbus_error('org.example.Error.Refused', 'not today')
    elif method == 'Hang':
        print('hanging', flush=True)
    else:
        invocation.return_value(GLib.Variant('(s)', ['bye']))
        connection.flush_sync()
        os._exit(0)


flags = Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT | Gio.DBusConnectionFlags.MESSAGE_BUS_CONNECTION
address = sys.argv[1] if len(sys.argv) > 1 else os.environ['DBUS_STARTER_ADDRESS']
connection = Gio.DBusConnection.new_for_address_sync(address, flags)
connection.set_exit_on_close(True)
connection.register_object(
    '/counter', INTERFACE, on_call, lambda *_: GLib.Variant('x', total), lambda *args: store(args[-1].unpack()))
Gio.bus_own_name_on_connection(connection, NAME, 0, lambda *_: len(sys.argv) > 1 and print('ready', flush=True))
GLib.MainLoop().run()
