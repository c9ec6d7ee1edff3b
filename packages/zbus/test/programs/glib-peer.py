"""Usage: glib-peer.py server|anonymous-server|client|bus ADDRESS. Serves org.example.Files at /files with GDBus.

It prints one line when it is ready: a server's address, or a bus client's unique name.
"""
import os
import sys

from gi.repository import Gio, GLib

INTERFACE = Gio.DBusNodeInfo.new_for_xml("""
<node><interface name="org.example.Files">
  <method name="Marks"><arg type="ay"/><arg type="ah"/><arg type="as" direction="out"/></method>
  <method name="Open"><arg type="as"/><arg type="ah" direction="out"/></method>
  <method name="SendBack"><arg type="as"/><arg type="as" direction="out"/></method>
</interface></node>""").interfaces[0]


def open_all(paths):
    return Gio.UnixFDList.new_from_array([os.open(path, os.O_RDWR | os.O_CREAT) for path in paths])


def send_back(connection, sender, paths, invocation):
    """Calls the caller's own Marks once for each path, all at once, and some with more than a socket holds."""
    marks = {}

    def answered(_, result, index):
        marks[index] = connection.call_with_unix_fd_list_finish(result)[0][0][0]
        if len(marks) == len(paths):
            invocation.return_value(GLib.Variant('(as)', [[marks[index] for index in sorted(marks)]]))

    for index, path in enumerate(paths):
        padding = GLib.Bytes(bytes(600_000 if index % 5 == 0 else 0))
        body = GLib.Variant.new_tuple(
            GLib.Variant.new_from_bytes(GLib.VariantType('ay'), padding, True), GLib.Variant('ah', [0]))
        connection.call_with_unix_fd_list(
            sender, '/files', INTERFACE.name, 'Marks', body, None, 0, -1, open_all([path]), None, answered, index)


def on_call(connection, sender, _path, _interface, method, body, invocation):
    if method == 'Marks':
        fds = invocation.get_message().get_unix_fd_list()
        links = [os.readlink(f'/proc/self/fd/{fds.peek_fds()[index]}') for index in body[1]]
        invocation.return_value(GLib.Variant('(as)', [[os.path.basename(link) for link in links]]))
    elif method == 'Open':
        handles = GLib.Variant('(ah)', [range(len(body[0]))])
        invocation.return_value_with_unix_fd_list(handles, open_all(body[0]))
    else:
        send_back(connection, sender, body[0], invocation)


connections = []


def serve(connection):
    connections.append(connection)
    connection.register_object('/files', INTERFACE, on_call)
    return True


role, address = sys.argv[1:]
if role.endswith('server'):
    flags = Gio.DBusServerFlags.AUTHENTICATION_ALLOW_ANONYMOUS if role != 'server' else Gio.DBusServerFlags.NONE
    server = Gio.DBusServer.new_sync(address, flags, Gio.dbus_generate_guid())
    server.connect('new-connection', lambda _, connection: serve(connection))
    server.start()
    print(f'{server.get_client_address()},guid={server.get_guid()}')
else:
    Flags = Gio.DBusConnectionFlags
    flags = Flags.AUTHENTICATION_CLIENT | (Flags.MESSAGE_BUS_CONNECTION if role == 'bus' else Flags.NONE)
    client = Gio.DBusConnection.new_for_address_sync(address, flags)
    serve(client)
    print(client.get_unique_name() or client.get_guid())
GLib.MainLoop().run()
