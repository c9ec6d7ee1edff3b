import { EventEmitter, on } from 'node:events';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { Connection, DBus, DBusError } from '@x/zbus';
import {
  DBusMenu,
  type MenuEntry,
  type MenuItem,
  StatusNotifierItem,
  StatusNotifierWatcher,
  TrayIcon,
} from '@x/zbus-services/tray';
import { expect, test } from 'vitest';
import { type Desktop, expectNoSubscriptions, PYTHON, startDesktop, watchCalls } from './support/desktop.js';

const { name: WATCHER, defaultPath: WATCHER_PATH } = StatusNotifierWatcher;
const { name: ITEM, defaultPath: PATH } = StatusNotifierItem;
const base = { id: 'backup', icon: 'drive-harddisk' };

/** Serves a watcher, and gives what registers with it. */
async function startWatcher(desktop: Desktop, refuses = false, owner?: Connection) {
  const connection = owner ?? (await desktop.connect());
  const services: string[] = [];
  connection.objectServer.at(WATCHER_PATH, StatusNotifierWatcher, {
    registeredStatusNotifierItems: services,
    isStatusNotifierHostRegistered: true,
    protocolVersion: 0,
    registerStatusNotifierHost() {},
    registerStatusNotifierItem({ service }) {
      if (refuses) throw new DBusError('org.example.Refused', 'no room');
      services.push(service);
    },
  });
  await connection.requestName(WATCHER);
  return { services, stop: () => connection.releaseName(WATCHER) };
}

const menuOf = (connection: Connection) =>
  connection.proxy(StatusNotifierItem, { destination: connection.uniqueName }).$properties.menu.get();

test("libdbusmenu's client shows the menu, clicks its items and follows its updates", async () => {
  const desktop = await startDesktop();
  const connection = await desktop.connect();
  const events = new EventEmitter();
  const clicks = on(events, 'click');
  const item = (label: string, more?: Partial<MenuItem>): MenuItem => ({
    label,
    onClick: ({ checked }) => events.emit('click', label, checked),
    ...more,
  });
  const speeds = [
    item('Slow', { radio: true, checked: true }),
    item('Fast', { radio: true }),
    'separator',
    item('Other', { radio: true, checked: true }),
  ] as const;
  const tray = await TrayIcon.create(connection, {
    ...base,
    menu: [
      item('my_file', { key: 'file', enabled: false }),
      item('Paused', { checked: false }),
      { label: 'Speed', items: speeds },
    ],
  });

  const client = desktop.start(
    PYTHON,
    join(import.meta.dirname, 'support/menu-client.py'),
    connection.uniqueName!,
    await menuOf(connection),
  );
  const shows = async (menu: string) => {
    while ((await client.nextLine()) !== menu);
  };
  const click = async (label: string) => {
    client.stdin.write(`${label}\n`);
    return (await clicks.next()).value;
  };
  await shows('my__file (disabled), [ ] Paused, Speed {(x) Slow, ( ) Fast, -, (x) Other}');
  expect(await click('Paused')).toEqual(['Paused', true]);
  expect(await click('Fast')).toEqual(['Fast', true]);
  await shows('my__file (disabled), [x] Paused, Speed {( ) Slow, (x) Fast, -, (x) Other}');
  expect(await click('Paused')).toEqual(['Paused', false]);

  tray.update({ menu: [item('New'), item('Open', { key: 'file' }), { label: 'Speed', items: [item('Auto')] }] });
  await shows('New, Open, Speed {Auto}');
  expect(await click('Auto')).toEqual(['Auto', false]);
  tray.update({ menu: [item('New'), item('Opened', { key: 'file' }), { label: 'Speed', items: [item('Auto')] }] });
  await shows('New, Opened, Speed {Auto}');
});

test('a click never runs the handler of another item, or of a disabled one', async () => {
  const desktop = await startDesktop();
  const connection = await desktop.connect();
  const clicked: string[] = [];
  const item = (label: string, more?: Partial<MenuItem>) => ({ label, onClick: () => clicked.push(label), ...more });
  const tray = await TrayIcon.create(connection, { ...base, menu: [item('Save'), item('Keep')] });
  const path = await menuOf(connection);
  const menu = connection.proxy(DBusMenu, { destination: connection.uniqueName, path });
  const children = async () =>
    (await menu.getLayout({ parentId: 0, recursionDepth: -1, propertyNames: [] })).layout.children;
  const [save, keep] = await children();

  const broken = { label: 'Broken', onClick: () => Promise.reject(new Error('oops')) };
  tray.update({
    menu: [item('Delete'), item('Keep'), item('Off', { enabled: false, items: [item('Inner')] }), broken],
  });
  const [, , off, last] = await children();
  const events = [save!, keep!, off!, off!.children[0]!].map(({ id }) => ({
    id,
    eventId: 'clicked',
    data: '',
    timestamp: 0,
  }));
  expect(await menu.eventGroup({ events })).toEqual([save!.id]);
  expect(clicked).toEqual(['Keep']);
  await expect(menu.event({ ...events[0]!, id: last!.id })).rejects.toThrow();
  expect(desktop.errors.splice(0)).toMatchObject([{ code: 'HANDLER_FAILED', cause: { message: 'oops' } }]);

  const gdbus = (method: string, ...args: string[]) =>
    desktop.call(connection.uniqueName!, path, `${DBusMenu.name}.${method}`, ...args);
  expect(await gdbus('GetLayout', `${off!.id}`, '0', "['enabled']")).toBe(
    `(uint32 1, (${off!.id}, {'enabled': <false>}, @av []))`,
  );
  expect(await gdbus('GetProperty', `${keep!.id}`, 'visible')).toBe('(<true>,)');
});

test('a panel sees the icon, its clicks and its updates, and a wrong update changes nothing', async () => {
  const desktop = await startDesktop();
  const connection = await desktop.connect();
  const heard: unknown[] = [];
  const hear = (event: unknown) => heard.push(event);
  const tray = await TrayIcon.create(connection, { ...base, onActivate: hear, onScroll: hear });
  const gdbus = (method: string, ...args: string[]) => desktop.call(connection.uniqueName!, PATH, method, ...args);
  await gdbus(`${ITEM}.Activate`, '3', '4');
  await gdbus(`${ITEM}.Scroll`, '-120', 'Horizontal');
  expect(heard).toEqual([
    { x: 3, y: 4 },
    { delta: -120, orientation: 'horizontal' },
  ]);

  const signals = await (await desktop.connect()).messages({ interface: ITEM });
  tray.update({ icon: [{ width: 1, height: 1, data: [255, 1, 2, 3] }], status: 'NeedsAttention', toolTip: 'Late' });
  for (const member of ['NewIcon', 'NewToolTip', 'NewStatus'])
    expect((await signals.next()).value!.member).toBe(member);

  const nested = (depth: number): MenuEntry[] => [
    { label: 'a', icon: Uint8Array.of(1), ...(depth > 1 && { items: nested(depth - 1) }) },
  ];
  for (const [changes, message] of [
    [{ icon: [{ width: 2, height: 2, data: [0] }] }, 'needs 4 bytes for each pixel'],
    [{ toolTip: 'a\0b' }, 'toolTip'],
    [{ menu: [{ label: 'a', items: [{}] }] }, 'menu[0].items[0]'],
    [{ menu: [{ label: 'a', enabled: 'yes' }] }, 'menu[0]'],
    [{ menu: nested(17) }, 'can nest 16 levels'],
  ] as const)
    expect(() => tray.update({ title: 'Changed', ...changes } as never)).toThrow(message);
  const properties = await gdbus('org.freedesktop.DBus.Properties.GetAll', ITEM);
  expect(properties).toContain("'Title': <'backup'>, 'Status': <'NeedsAttention'>");
  expect(properties).toContain(
    "'ItemIsMenu': <false>, 'IconName': <''>, 'IconPixmap': <[(1, 1, [byte 0xff, 0x01, 0x02, 0x03])]>",
  );

  tray.update({ menu: nested(16) });
  const layout = await desktop.call(
    connection.uniqueName!,
    await menuOf(connection),
    `${DBusMenu.name}.GetLayout`,
    '0',
    '-1',
    '[]',
  );
  expect(layout.match(/'label'/g)).toHaveLength(16);
});

test('an icon registers with each watcher that comes, also after a restart of the bus, and leaves nothing behind', async () => {
  const desktop = await startDesktop();
  const connection = await desktop.connect({ reconnect: { initialDelayMs: 5 } });
  const tray = await TrayIcon.create(connection, base);
  expect(tray.registered).toBe(false);

  const first = await startWatcher(desktop);
  await expect.poll(() => tray.registered).toBe(true);
  const second = await TrayIcon.create(connection, base);
  expect(second.registered).toBe(true);
  const [name, path] = first.services as [string, string];
  expect(name).toMatch(/^org\.kde\.StatusNotifierItem-\d+-\d+$/);
  expect(await connection.proxy(StatusNotifierItem, { destination: name, path }).$properties.id.get()).toBe('backup');
  await second.close();
  await first.stop();
  await expect.poll(() => tray.registered).toBe(false);

  const refusing = await startWatcher(desktop, true);
  await expect.poll(() => desktop.errors.splice(0)).toMatchObject([{ cause: { message: 'no room' } }]);
  await expect(TrayIcon.create(connection, base)).rejects.toThrow('no room');
  await refusing.stop();

  await desktop.bus.restart();
  const third = await startWatcher(desktop);
  await expect.poll(() => third.services, { timeout: 20_000 }).toEqual([name]);

  await tray.close();
  expect(() => tray.update({})).toThrow('closed');
  expect(await connection.proxy(DBus).nameHasOwner({ name })).toBe(false);
  expect(await desktop.run('busctl', '--user', 'tree', '--list', connection.uniqueName!)).not.toMatch(/Status|Menu/);
  await expectNoSubscriptions(connection);
});

test('in a sandbox that forbids its name, an icon registers by its path', async () => {
  const desktop = await startDesktop();
  const watcher = await startWatcher(desktop);
  const socket = join(desktop.home, 'proxy');
  desktop.start(
    'xdg-dbus-proxy',
    desktop.bus.address,
    socket,
    '--filter',
    '--own=org.example.App.*',
    `--talk=${WATCHER}`,
  );
  await expect.poll(() => desktop.run('test', '-S', socket), { timeout: 20_000 }).toBe('');
  await using connection = await Connection.connect(`unix:path=${socket}`);
  await using tray = await TrayIcon.create(connection, base);
  expect([tray.registered, watcher.services]).toEqual([true, [PATH]]);
});

test("a handler's failed call goes to onError, and not only to the panel", async () => {
  const desktop = await startDesktop();
  const [connection, panel] = [await desktop.connect(), await desktop.connect()];
  const fail = () => connection.proxy(StatusNotifierWatcher).registerStatusNotifierHost({ service: '' });
  const handlers = { onActivate: fail, onSecondaryActivate: fail, onScroll: fail };
  await TrayIcon.create(connection, { ...base, ...handlers, menu: [{ label: 'Fail', onClick: fail }] });
  const destination = connection.uniqueName;
  const item = panel.proxy(StatusNotifierItem, { destination });
  const menu = panel.proxy(DBusMenu, { destination, path: await menuOf(connection) });
  const click = { id: 1, eventId: 'clicked', data: '', timestamp: 0 };
  await Promise.allSettled([
    item.activate({ x: 0, y: 0 }),
    item.secondaryActivate({ x: 0, y: 0 }),
    item.scroll({ delta: 1, orientation: 'vertical' }),
    menu.event(click),
    menu.eventGroup({ events: [click] }),
  ]);
  const reported = desktop.errors.splice(0).map((error) => inspect(error, { depth: null }));
  expect(reported).toEqual(Array(5).fill(expect.stringContaining('ServiceUnknown')));
});

test('an icon keeps trying a watcher that has its name before its object', async () => {
  const desktop = await startDesktop();
  const connection = await desktop.connect();
  const attempted = await watchCalls(desktop, 'RegisterStatusNotifierItem');
  const startEarly = async () => {
    const panel = await desktop.connect();
    panel.objectServer.manage('/elsewhere');
    await panel.requestName(WATCHER);
    return panel;
  };

  let panel = await startEarly();
  const tray = await TrayIcon.create(connection, base);
  for (let start = 0; start < 2; start++) {
    for (let attempt = 0; attempt < 3; attempt++) await attempted();
    expect(tray.registered).toBe(false);
    const { services } = await startWatcher(desktop, false, panel);
    await expect.poll(() => tray.registered, { timeout: 20_000 }).toBe(true);
    expect(services).toHaveLength(1);
    while ((await attempted()).type === 'error');
    await panel.close();
    panel = await startEarly();
  }
  await tray.close();
  await expectNoSubscriptions(connection);
});

test('an icon outlasts a watcher that does not reply in time', async () => {
  const desktop = await startDesktop();
  const [connection, panel] = [await desktop.connect({ timeoutMs: 1500 }), await desktop.connect()];
  const calls = await panel.messages({ type: 'method_call' });
  await panel.requestName(WATCHER);
  const tray = await TrayIcon.create(connection, base);
  expect(tray.registered).toBe(false);
  await calls.next();
  await panel.reply((await calls.next()).value!);
  await expect.poll(() => tray.registered).toBe(true);
});

test('a hook fills a menu before it opens, and the panel is told whether to read it again', async () => {
  const desktop = await startDesktop();
  const connection = await desktop.connect();
  const recent = (items: MenuEntry[]): MenuItem => ({
    label: 'Recent',
    items,
    onOpen: async () => tray.update({ menu: [recent([{ label: await Promise.resolve('letter.txt') }])] }),
  });
  let opened = 0;
  const tray = await TrayIcon.create(connection, { ...base, menu: [recent([])], onMenuOpen: () => opened++ });
  const path = await menuOf(connection);
  const gdbus = (method: string, ...args: string[]) =>
    desktop.call(connection.uniqueName!, path, `${DBusMenu.name}.${method}`, ...args);

  expect(await gdbus('AboutToShow', '0')).toBe('(false,)');
  expect(opened).toBe(1);
  expect(await gdbus('AboutToShowGroup', '[1, 99]')).toBe('([1], [99])');
  expect(await gdbus('GetLayout', '1', '-1', '[]')).toContain('letter.txt');
  expect(await gdbus('AboutToShow', '1')).toBe('(false,)');
  expect(() => tray.update({ menu: [{ label: 'a', onOpen: 1 as never }] })).toThrow('onOpen must be a function');
});

test('an icon stops trying, and reports nothing, when it or its connection is closed', async () => {
  const desktop = await startDesktop();
  const panel = await desktop.connect();
  const attempts: unknown[] = [];
  panel.intercept(({ member, sender }) => void (member === 'RegisterStatusNotifierItem' && attempts.push(sender)));
  panel.objectServer.manage('/elsewhere');
  await panel.requestName(WATCHER);
  const [closesIcon, closesItself, goesOn] = [
    await desktop.connect(),
    await desktop.connect(),
    await desktop.connect(),
  ];
  await (await TrayIcon.create(closesIcon, base)).close();
  await TrayIcon.create(closesItself, base);
  await closesItself.close();

  // By the third attempt of a later icon, the others would have made their second.
  await TrayIcon.create(goesOn, base);
  const attemptsOf = ({ uniqueName }: Connection) => attempts.filter((sender) => sender === uniqueName).length;
  await expect.poll(() => attemptsOf(goesOn), { timeout: 20_000 }).toBeGreaterThan(2);
  expect({ attempts: attemptsOf(closesIcon), errors: desktop.errors }).toEqual({ attempts: 1, errors: [] });
});
