"""Serves the first interface of the XML in argv[2] with GDBus, at each further argument, on the bus at argv[1].

Every method answers with its own inputs, and every property is its own name.
"""
import sys

from gi.repository import Gio, GLib

address, xml, *paths = sys.argv[1:]
flags = Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT | Gio.DBusConnectionFlags.MESSAGE_BUS_CONNECTION
connection = Gio.DBusConnection.new_for_address_sync(address, flags, None, None)
connection.set_exit_on_close(True)
interface = Gio.DBusNodeInfo.new_for_xml(xml).interfaces[0]


def call(_connection, _sender, _path, _interface, _method, inputs, invocation):
    invocation.return_value(inputs)


def get(_connection, _sender, _path, _interface, name):
    return GLib.Variant("s", name)


for path in paths:
    connection.register_object(path, interface, call, get, None)
print(connection.get_unique_name(), flush=True)
GLib.MainLoop().run()
