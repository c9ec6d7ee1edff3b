import { symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { StatusNotifierItem, TrayIcon } from '@x/zbus-services/tray';
import { expect, test } from 'vitest';
import { textForPanel } from '../src/tray/panel-text.js';
import { PYTHON, startDesktop } from './support/desktop.js';
import { prepareXfce, startWaybar } from './support/panels.js';

const base = { id: 'backup', icon: [{ width: 16, height: 16, data: new Uint8Array(1024).fill(255) }] };
const patiently = { timeout: 30_000, interval: 200 };

test("Xfce's panel opens the menu that the hook has filled, also after it restarts", async () => {
  const desktop = await startDesktop();
  await desktop.startDisplay();
  const startPanel = await prepareXfce(desktop);
  let clicked = false;
  const tray = await TrayIcon.create(await desktop.connect(), {
    ...base,
    menu: [{ label: 'Loading' }],
    onMenuOpen: () => tray.update({ menu: [{ label: 'Fresh', onClick: () => (clicked = true) }] }),
  });
  // Nothing tells when the panel has drawn the icon or the menu, so this clicks until the item is hit.
  const chooseFirstItem = async () => {
    const clicks = [
      'mousemove 14 14 click 1',
      'mousemove 30 48',
      'mousemove 32 50 click 1',
      'mousemove 300 150 click 1',
    ];
    await desktop.run('xdotool', ...clicks.join(' sleep 0.2 ').split(' '));
    return clicked;
  };
  for (let start = 0; start < 2; start++) {
    const panel = startPanel();
    await expect.poll(() => tray.registered, patiently).toBe(true);
    await expect.poll(chooseFirstItem, patiently).toBe(true);
    await panel.kill();
    await expect.poll(() => tray.registered, patiently).toBe(false);
    clicked = false;
    tray.update({ menu: [{ label: 'Loading' }] });
  }
});

test('Waybar gets the title and the tooltip as the markup that GLib makes of them', async () => {
  const desktop = await startDesktop();
  // Waybar logs the value of a tooltip only if it is short.
  const texts = { title: '<Tom> & Jerry', toolTip: 'R&D' };
  await TrayIcon.create(await desktop.connect(), { ...base, ...texts });
  const waybar = await startWaybar(desktop);
  const logged = async (property: string) => {
    for (;;) {
      const [, value] = (await waybar.nextLine()).split(`.${property} = `);
      if (value !== undefined) return value;
    }
  };
  const program = 'import sys; from gi.repository import GLib; print(GLib.markup_escape_text(sys.argv[1]))';
  const markupOf = (text: string) => desktop.run(PYTHON, '-c', program, text);
  expect(await logged('Title')).toBe(`'${await markupOf(texts.title)}'`);
  expect(await logged('ToolTip')).toBe(`('', [], '${await markupOf(texts.toolTip)}', '')`);
});

test('other panels get a tooltip as it is, or in a form that they cannot take for markup', async () => {
  const desktop = await startDesktop();
  const connection = await desktop.connect();
  const tray = await TrayIcon.create(connection, base);
  tray.update({ toolTip: '<b>Tom & Jerry' });
  const readAs = async (program: string) => {
    await symlink(await desktop.run('which', 'gdbus'), join(desktop.home, program));
    const { name, defaultPath } = StatusNotifierItem;
    const object = ['--session', '--dest', connection.uniqueName!, '--object-path', defaultPath];
    const method = ['--method', 'org.freedesktop.DBus.Properties.Get', name, 'ToolTip'];
    return desktop.run(join(desktop.home, program), 'call', ...object, ...method);
  };
  expect(await readAs('plasmashell')).toContain("'<b>Tom & Jerry'");
  expect(await readAs('lxqt-panel')).toContain(`'<p style="white-space:pre">&lt;b&gt;Tom &amp; Jerry</p>'`);
  const hidden = { credentials: async () => ({ pid: undefined }) };
  expect(await textForPanel('<b>Tom & Jerry', hidden as never)).toBe('＜b＞Tom ＆ Jerry');
});
