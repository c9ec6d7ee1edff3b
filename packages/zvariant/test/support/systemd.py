"""Reads [texts, elements] and prints what libsystemd escapes and unescapes them to, both as JSON."""
import ctypes
import json
import sys

library = ctypes.CDLL("libsystemd.so.0")


def call(function, first, second):
    result = ctypes.c_char_p()
    assert function(first.encode(), second.encode(), ctypes.byref(result)) >= 0
    return result.value.decode()


texts, elements = json.load(sys.stdin)
escaped = [call(library.sd_bus_path_encode, "/p", text)[len("/p/"):] for text in texts]
unescaped = [call(library.sd_bus_path_decode, "/p/" + element, "/p") for element in elements]
json.dump([escaped, unescaped], sys.stdout)
