"""Asks libdbus, which dbus-daemon validates with, whether it takes each [signature, body in hex] of a JSON list."""
import ctypes
import json
import struct
import sys

lib = ctypes.CDLL("libdbus-1.so.3")
lib.dbus_message_demarshal.restype = ctypes.c_void_p
lib.dbus_message_demarshal.argtypes = [ctypes.c_char_p, ctypes.c_int, ctypes.c_void_p]
lib.dbus_message_unref.argtypes = [ctypes.c_void_p]


def accepts(signature, body):
    # A little-endian method return, whose header fields are the reply serial and the signature.
    fields = b"\5\1u\0\1\0\0\0" + b"\10\1g\0" + bytes([len(signature)]) + signature + b"\0"
    head = b"l\2\0\1" + struct.pack("<III", len(body), 1, len(fields)) + fields
    blob = head + bytes(-len(head) % 8) + body
    message = lib.dbus_message_demarshal(blob, len(blob), None)
    if message:
        lib.dbus_message_unref(message)
    return bool(message)


json.dump([accepts(signature.encode(), bytes.fromhex(body)) for signature, body in json.load(sys.stdin)], sys.stdout)
