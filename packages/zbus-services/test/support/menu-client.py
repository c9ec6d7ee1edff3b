# Shows a dbusmenu through libdbusmenu's client. It prints the menu as one line whenever that differs, and clicks the
# item whose label it reads on standard input.
import sys

import gi

gi.require_version('Dbusmenu', '0.4')
from gi.repository import Dbusmenu, GLib

client = Dbusmenu.Client.new(sys.argv[1], sys.argv[2])
shown = None


def below(item):
    for child in item.get_children():
        yield child
        yield from below(child)


def describe(item):
    if item.property_get('type') == 'separator':
        return '-'
    text = item.property_get('label') or '?'
    if item.property_exist('toggle-type'):
        mark = 'x' if item.property_get_int('toggle-state') == 1 else ' '
        text = ('(%s) ' if item.property_get('toggle-type') == 'radio' else '[%s] ') % mark + text
    if not item.property_get_bool('enabled'):
        text += ' (disabled)'
    return text + (' {%s}' % describe_children(item) if item.get_children() else '')


def describe_children(item):
    return ', '.join(map(describe, item.get_children()))


def show():
    global shown
    now = client.get_root() and describe_children(client.get_root())
    if now != shown:
        shown = now
        print(now, flush=True)
    return True


def click(*_):
    label = sys.stdin.readline().strip()
    item = next(item for item in below(client.get_root()) if item.property_get('label') == label)
    item.handle_event('clicked', GLib.Variant('i', 0), 0)
    return True


GLib.timeout_add(5, show)
GLib.io_add_watch(sys.stdin, GLib.PRIORITY_DEFAULT, GLib.IO_IN, click)
GLib.MainLoop().run()
