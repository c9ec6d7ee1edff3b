"""Usage: message-judge.py libdbus|glib. Reads a JSON list of messages in hex, and prints what that library makes of each."""
import ctypes
import json
import sys


def libdbus():
    """Gives true, or why the library that dbus-daemon validates with refuses the message."""
    class Error(ctypes.Structure):
        _fields_ = [('name', ctypes.c_char_p), ('message', ctypes.c_char_p), ('rest', ctypes.c_void_p * 2)]

    lib = ctypes.CDLL('libdbus-1.so.3')
    lib.dbus_message_demarshal.restype = ctypes.c_void_p
    lib.dbus_message_unref.argtypes = [ctypes.c_void_p]

    def judge(blob):
        if lib.dbus_message_demarshal_bytes_needed(blob, len(blob)) != len(blob):
            return 'wrong length'
        error = Error()
        message = lib.dbus_message_demarshal(blob, len(blob), ctypes.byref(error))
        if not message:
            return error.message.decode()
        lib.dbus_message_unref(message)
        return True

    return judge


def glib():
    """Gives the header and body as GLib reads them, and the message as GLib writes it again in the other byte order."""
    from gi.repository import Gio

    def judge(blob):
        m = Gio.DBusMessage.new_from_blob(blob, 0)
        little = m.get_byte_order() == Gio.DBusMessageByteOrder.LITTLE_ENDIAN
        m.set_byte_order(Gio.DBusMessageByteOrder.BIG_ENDIAN if little else Gio.DBusMessageByteOrder.LITTLE_ENDIAN)
        return {
            'type': m.get_message_type().value_nick, 'flags': int(m.get_flags()), 'serial': m.get_serial(),
            'path': m.get_path(), 'interface': m.get_interface(), 'member': m.get_member(),
            'errorName': m.get_error_name(), 'replySerial': m.get_reply_serial(), 'destination': m.get_destination(),
            'sender': m.get_sender(), 'body': m.get_body() and m.get_body().print_(True),
            'swapped': m.to_blob(0).hex(),
        }

    return judge


judge = {'libdbus': libdbus, 'glib': glib}[sys.argv[1]]()
json.dump([judge(bytes.fromhex(text)) for text in json.load(sys.stdin)], sys.stdout)
