# Serves the objects of BlueZ's own example programs, for their introspection.
import importlib.machinery
import sys
import types

import dbus.mainloop.glib
import dbus.service
from gi.repository import GLib

EXAMPLES = '/usr/share/doc/bluez-test-scripts/examples'
sys.path.append(EXAMPLES)
sys.dont_write_bytecode = True


def load(name):
    module = types.ModuleType(name)
    importlib.machinery.SourceFileLoader(name, f'{EXAMPLES}/{name}').exec_module(module)
    return module


dbus.mainloop.glib.DBusGMainLoop(set_as_default=True)
bus = dbus.SessionBus()
objects = [
    load('example-gatt-server').Application(bus),
    load('example-advertisement').TestAdvertisement(bus, 0),
    load('simple-agent').Agent(bus, '/agent'),
]
name = dbus.service.BusName('org.example.BluezPeers', bus)
GLib.MainLoop().run()
