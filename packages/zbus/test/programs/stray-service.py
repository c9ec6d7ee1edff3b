"""A GDBus peer that answers and signals whatever a test writes in GVariant text, whether or not an interface allows it."""
import sys

from gi.repository import Gio, GLib

FLAGS = Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT | Gio.DBusConnectionFlags.MESSAGE_BUS_CONNECTION
bus = Gio.DBusConnection.new_for_address_sync(sys.argv[1], FLAGS, None, None)
answers = {}


def parse(text):
    return GLib.Variant.parse(None, text, None, None)


def handle(connection, message, incoming):
    if not incoming or message.get_message_type() != Gio.DBusMessageType.METHOD_CALL:
        return message
    member = message.get_member()
    args = message.get_body().unpack() if message.get_body() else ()
    key = f"Get {args[1]}" if member == "Get" else member
    reply = message.new_method_reply()
    if member == "Answer":
        answers.update(args[0])
    elif member == "Emit":
        interface, name = args[1].rsplit(".", 1)
        connection.emit_signal(None, args[0], interface, name, parse(args[2]))
    elif key in answers:
        reply.set_body(parse(answers[key]))
    else:
        reply = message.new_method_error_literal("org.freedesktop.DBus.Error.UnknownMethod", f"No {key}")
    connection.send_message(reply, Gio.DBusSendMessageFlags.NONE)
    return None


bus.add_filter(handle)
Gio.bus_own_name_on_connection(bus, "org.example.Stray", 0, lambda *_: print("ready", flush=True), None)
GLib.MainLoop().run()
