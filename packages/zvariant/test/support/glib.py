"""Answers a batch of questions with GLib. Reads {"ask": name, "cases": [...]} and prints a list, both as JSON."""
import json
import struct
import sys

from gi.repository import Gio, GLib

INTEGERS = dict(y="byte", n="int16", q="uint16", i="int32", u="uint32", x="int64", t="uint64", h="handle")
OTHERS = dict(b="boolean", s="string", o="object_path", g="signature")


def build(node):
    """A node is [signature, content], and the content of a container is a list of nodes."""
    signature, content = node
    code = signature[0]
    if code in INTEGERS:
        return getattr(GLib.Variant, "new_" + INTEGERS[code])(int(content))
    if code in OTHERS:
        return getattr(GLib.Variant, "new_" + OTHERS[code])(content)
    if code == "d":
        return GLib.Variant.new_double(struct.unpack(">d", bytes.fromhex(content))[0])
    children = [build(child) for child in content]
    if code == "v":
        return GLib.Variant.new_variant(*children)
    if code == "(":
        return GLib.Variant.new_tuple(*children)
    if code == "{":
        return GLib.Variant.new_dict_entry(*children)
    element = GLib.VariantType(signature[1:])
    if code == "m":
        return GLib.Variant.new_maybe(element, children[0] if children else None)
    return GLib.Variant.new_array(element, children)


def blob(body, order):
    message = Gio.DBusMessage.new_signal("/a", "a.b", "C")
    message.set_serial(1)
    message.set_byte_order(order)
    message.set_body(body)
    return message.to_blob(Gio.DBusCapabilityFlags.UNIX_FD_PASSING)


def dbus(values):
    body = GLib.Variant.new_tuple(*values)
    little = blob(body, Gio.DBusMessageByteOrder.LITTLE_ENDIAN)
    big = blob(body, Gio.DBusMessageByteOrder.BIG_ENDIAN)
    start = len(little) - struct.unpack_from("<I", little, 4)[0]
    return {"little": little[start:].hex(), "big": big[start:].hex()}


def serialise(value):
    data = lambda each: each.get_data_as_bytes().get_data().hex()
    return {"little": data(value), "big": data(value.byteswap()), "text": value.print_(True)}


def normal(case):
    """Whether the bytes are in normal form: GLib says so, and builds the same ones from the value."""
    signature, data = case[0], bytes.fromhex(case[1])
    load = lambda: GLib.Variant.new_from_bytes(GLib.VariantType(signature), GLib.Bytes(data), False)
    return load().get_size() == len(data) and load().is_normal_form() and rebuild(load()).get_data_as_bytes().get_data() == data


def rebuild(value):
    if not value.is_container():
        return value
    builder = GLib.VariantBuilder(value.get_type())
    for i in range(value.n_children()):
        builder.add_value(rebuild(value.get_child_value(i)))
    return builder.end()


def try_parse(case):
    """The variant that a text stands for, as bytes that include its type, or None where GLib refuses the text."""
    text, signature = case
    try:
        value = GLib.Variant.parse(signature and GLib.VariantType(signature), text, None, None)
    except GLib.Error:
        return None
    return GLib.Variant.new_variant(value).get_data_as_bytes().get_data().hex()


QUESTIONS = {
    "dbus": lambda nodes: dbus(map(build, nodes)),
    "parseDbus": lambda text: dbus([GLib.Variant.parse(None, text, None, None)]),
    "gvariant": lambda node: serialise(build(node)),
    "parse": lambda text: serialise(GLib.Variant.parse(None, text, None, None)),
    "tryParse": try_parse,
    "plainText": lambda node: build(node).print_(False),
    "normal": normal,
    "isType": GLib.VariantType.string_is_valid,
}

request = json.load(sys.stdin)
json.dump([QUESTIONS[request["ask"]](case) for case in request["cases"]], sys.stdout)
