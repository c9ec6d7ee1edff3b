import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from 'vitest';
import type { Desktop } from './desktop.js';

const QUIET_GTK = { NO_AT_BRIDGE: '1', GSETTINGS_BACKEND: 'memory' };

const XFCE_PANEL = `<channel name="xfce4-panel" version="1.0">
  <property name="configver" type="int" value="2"/>
  <property name="panels" type="array">
    <value type="int" value="1"/>
    <property name="panel-1" type="empty">
      <property name="position" type="string" value="p=6;x=0;y=0"/>
      <property name="position-locked" type="bool" value="true"/>
      <property name="size" type="uint" value="32"/>
      <property name="plugin-ids" type="array"><value type="int" value="1"/></property>
    </property>
  </property>
  <property name="plugins" type="empty"><property name="plugin-1" type="string" value="systray"/></property>
</channel>`;

/** Gives a function that starts Xfce's panel on the desktop's display, with only a tray, in the top left corner. */
export async function prepareXfce(desktop: Desktop) {
  const folder = join(desktop.home, '.config/xfce4/xfconf/xfce-perchannel-xml');
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, 'xfce4-panel.xml'), XFCE_PANEL);
  Object.assign(desktop.env, QUIET_GTK);
  await desktop.start('sh', '-c', 'exec /usr/lib/*/xfce4/xfconf/xfconfd').owns('org.xfce.Xfconf');
  return () => desktop.start('xfce4-panel', '--disable-wm-check');
}

/** Starts Waybar with only a tray, on a compositor with no screen. Its lines are its log. */
export async function startWaybar(desktop: Desktop) {
  const [swayConfig, barConfig] = [join(desktop.home, 'sway.conf'), join(desktop.home, 'bar.json')];
  await writeFile(swayConfig, 'xwayland disable\nswaybg_command -\n');
  await writeFile(barConfig, JSON.stringify({ 'modules-left': ['tray'] }));
  Object.assign(desktop.env, QUIET_GTK, { WLR_BACKENDS: 'headless', WLR_RENDERER: 'pixman' });
  // sway refuses to run as root.
  desktop.start('unshare', '--user', '--map-user=1000', '--map-group=1000', 'sway', '-c', swayConfig);
  await expect.poll(() => readdir(desktop.home), { timeout: 20_000 }).toContain('wayland-1');
  desktop.env.WAYLAND_DISPLAY = 'wayland-1';
  return desktop.start('sh', '-c', 'exec waybar -l trace -c "$0" 2>&1', barConfig);
}
