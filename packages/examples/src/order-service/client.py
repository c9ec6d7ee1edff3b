"""Places an order with GLib alone. It needs neither protobuf nor the .proto file."""
from gi.repository import Gio, GLib

V = GLib.Variant

cup = {"name": V("s", "cup"), "count": V("u", 2)}
order = {
    "cardToken": V("s", "tok_42"),
    "items": V("aa{sv}", [{"name": V("s", "tea set"), "count": V("u", 1), "parts": V("aa{sv}", [cup])}]),
    # The service does not know this field, and passes it on.
    "giftWrap": V("b", True),
}

bus = Gio.bus_get_sync(Gio.BusType.SESSION)
(placed,) = bus.call_sync(
    "org.example.Shop", "/org/example/Shop", "org.example.Shop1", "Place",
    V("(a{sv})", [order]), GLib.VariantType("(a{sv})"), Gio.DBusCallFlags.NONE, -1,
).unpack()

for key, value in placed.items():
    print(f"{key}: {value}")
