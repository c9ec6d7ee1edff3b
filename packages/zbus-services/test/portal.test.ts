import { open as openFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Fd, Variant } from '@x/zbus';
import {
  Background,
  FileChooser,
  GlobalShortcuts,
  Inhibit,
  Notification,
  OpenURI,
  portalRequest,
  Screenshot,
  Session,
  Settings,
} from '@x/zbus-services/portal';
import { expect, test } from 'vitest';
import { expectNoSubscriptions } from './support/desktop.js';
import { PORTAL, startPortal, text } from './support/portal.js';

test('typed options reach the back end, and its answers come back typed, each to its own request', async () => {
  const { connection, nextDialog } = await startPortal();
  const chooser = connection.proxy(FileChooser);
  const filter = { name: 'Images', patterns: [{ type: 'mimeType', pattern: 'image/png' }] } as const;
  const opening = portalRequest(connection, (handleToken) =>
    chooser.openFile({ parentWindow: '', title: 'Open', options: { handleToken, multiple: true, filters: [filter] } }),
  );
  const open = await nextDialog();
  const saving = portalRequest(connection, (handleToken) =>
    chooser.saveFile({ parentWindow: '', title: 'Save', options: { handleToken, currentFolder: '/srv' } }),
  );
  const save = await nextDialog();
  expect(text('a{sv}', open.args.options)).toBe(
    "{'multiple': <true>, 'filters': <[('Images', [(uint32 1, 'image/png')])]>}",
  );
  expect(text('a{sv}', save.args.options)).toBe("{'current_folder': <b'/srv'>}");

  save.answer(1);
  expect(await saving).toMatchObject({ status: 'cancelled' });
  open.answer(0, { uris: new Variant('as', ['file:///srv/a.png']), choices: new Variant('a(ss)', [['lock', 'true']]) });
  expect(await opening).toEqual({
    status: 'success',
    results: { uris: ['file:///srv/a.png'], choices: [{ id: 'lock', selected: 'true' }] },
  });

  const picking = portalRequest(connection, (handleToken) =>
    connection.proxy(Screenshot).pickColor({ parentWindow: '', options: { handleToken } }),
  );
  (await nextDialog()).answer(0, { color: new Variant('(ddd)', [1, 0.5, 0]) });
  expect((await picking).results.color).toEqual({ red: 1, green: 0.5, blue: 0 });

  const { appearance, $unknown } = await connection.proxy(Settings).readAll({ namespaces: [] });
  expect([appearance?.colorScheme, $unknown?.['org.example']?.font?.value]).toEqual(['dark', 'Sans']);
  expect(appearance?.accentColor).toEqual({ red: 1, green: 0.5, blue: 0 });

  const inhibition = await connection
    .proxy(Inhibit)
    .inhibit({ window: '', flags: ['suspend', 'idle'], options: { reason: 'Film' } });
  const inhibited = await nextDialog();
  inhibited.answer(0);
  expect(inhibited.args.flags).toBe(12);
  await inhibition.close();
  await inhibited.closed;
  await expectNoSubscriptions(connection);
});

test('a session is created, used and closed, and an abort that crosses its response leaves none', async () => {
  const { connection, nextDialog } = await startPortal();
  const portal = connection.proxy(GlobalShortcuts);
  const create = (token: string) =>
    portal.createSession({ options: { handleToken: token, sessionHandleToken: token } });

  const creating = portalRequest(connection, create);
  const created = await nextDialog();
  created.answer(0);
  const sessionHandle = (await creating).results.sessionHandle!;
  const shortcuts = [{ id: 'mute', properties: { description: 'Mute', preferredTrigger: 'CTRL+m' } }];
  const binding = portalRequest(connection, (handleToken) =>
    portal.bindShortcuts({ sessionHandle, shortcuts, parentWindow: '', options: { handleToken } }),
  );
  const bind = await nextDialog();
  expect(text('a(sa{sv})', bind.args.shortcuts)).toBe(
    "[('mute', {'description': <'Mute'>, 'preferred_trigger': <'CTRL+m'>})]",
  );
  bind.answer(0, { shortcuts: new Variant('a(sa{sv})', [['mute', { trigger_description: 'Ctrl-M' }]]) });
  expect((await binding).results.shortcuts).toEqual([{ id: 'mute', properties: { triggerDescription: 'Ctrl-M' } }]);
  await connection.proxy(Session, { path: sessionHandle }).close();
  await created.sessionClosed;

  const controller = new AbortController();
  const responses = await connection.messages({ type: 'signal', member: 'Response' });
  const crossing = portalRequest(
    connection,
    async (token) => {
      const path = await create(token);
      await responses.next();
      controller.abort('enough');
      return path;
    },
    { signal: controller.signal },
  ).catch((error) => error);
  const crossed = await nextDialog();
  crossed.answer(0);
  expect(await crossing).toBe('enough');
  await crossed.sessionClosed;
  await responses.close();
  await expectNoSubscriptions(connection);
});

test('an abort closes the dialog, and a portal that refuses or dies rejects', async () => {
  const { connection, nextDialog, portal } = await startPortal();
  const open = (options: object, signal?: AbortSignal) =>
    portalRequest(
      connection,
      (handleToken) =>
        connection.proxy(FileChooser).openFile({ parentWindow: '', title: '', options: { handleToken, ...options } }),
      { signal },
    ).catch((error) => error);

  const controller = new AbortController();
  const aborted = open({}, controller.signal);
  const dialog = await nextDialog();
  controller.abort('enough');
  expect(await aborted).toBe('enough');
  await dialog.closed;
  await expectNoSubscriptions(connection);

  expect(await open({ filters: [{ name: '', patterns: [] }] })).toMatchObject({
    errorName: 'org.freedesktop.portal.Error.InvalidArgument',
  });
  const orphaned = open({});
  await nextDialog();
  await expect.poll(() => connection.stats.pendingCalls).toBe(0);
  await portal.kill();
  expect(await orphaned).toMatchObject({ code: 'SERVICE_GONE', message: `${PORTAL} went away before it responded` });
  await expectNoSubscriptions(connection);
});

test('a screenshot is taken, and a link and a file reach the chooser of applications', async () => {
  const { desktop, connection, nextDialog } = await startPortal();
  const shooting = portalRequest(connection, (handleToken) =>
    connection.proxy(Screenshot).screenshot({ parentWindow: '', options: { handleToken, interactive: true } }),
  );
  const shot = await nextDialog();
  expect(text('a{sv}', shot.args.options)).toContain("'interactive': <true>");
  shot.answer(0, { uri: 'file:///srv/shot.png' });
  expect(await shooting).toEqual({ status: 'success', results: { uri: 'file:///srv/shot.png' } });

  const portal = connection.proxy(OpenURI);
  const linking = portalRequest(connection, (handleToken) =>
    portal.openUri({
      parentWindow: '',
      uri: 'example:page',
      options: { handleToken, ask: true, activationToken: 'a' },
    }),
  );
  const link = await nextDialog();
  expect(text('a{sv}', link.args.options)).toContain("'uri': <'example:page'>");
  // xdg-desktop-portal 1.16 knows the key, but passes the URI on as its value.
  expect(link.args.options).toHaveProperty('activation_token');
  link.answer(1);
  expect(await linking).toMatchObject({ status: 'cancelled' });

  await writeFile(join(desktop.home, 'letter.txt'), 'Dear');
  await using file = await openFile(join(desktop.home, 'letter.txt'));
  const opening = portalRequest(connection, (handleToken) =>
    portal.openFile({ parentWindow: '', fd: Fd.borrow(file.fd), options: { handleToken, ask: true } }),
  );
  const chooser = await nextDialog();
  expect(text('a{sv}', chooser.args.options)).toContain("'filename': <'letter.txt'>");
  chooser.answer(1);
  expect(await opening).toMatchObject({ status: 'cancelled' });
  await expectNoSubscriptions(connection);
});

test('a notification reaches the back end, and its action comes back', async () => {
  const { connection, nextDialog, emit } = await startPortal();
  const portal = connection.proxy(Notification);
  await using actions = await portal.$signals.actionInvoked.receive();
  const buttons = [{ label: 'Undo', action: 'undo', target: 'row 7' }];
  await portal.addNotification({
    id: 'saved',
    notification: { title: 'R&D', priority: 'high', defaultAction: 'open', buttons },
  });
  const added = await nextDialog();
  added.answer(0);
  expect(text('a{sv}', added.args.notification)).toBe(
    "{'title': <'R&D'>, 'priority': <'high'>, 'default-action': <'open'>, " +
      "'buttons': <[{'label': <'Undo'>, 'action': <'undo'>, 'target': <'row 7'>}]>}",
  );

  // The portal notes whose notification it is when the back end has answered.
  await expect
    .poll(async () => {
      await emit('Notification.ActionInvoked', 'sssav', [added.args.app, 'saved', 'undo', ['row 7']]);
      return actions.queued;
    })
    .toBeGreaterThan(0);
  const { id, action, parameter } = (await actions.next()).value!;
  expect({ id, action, target: parameter[0]?.value }).toEqual({ id: 'saved', action: 'undo', target: 'row 7' });
  await portal.removeNotification({ id: 'saved' });
  const removed = await nextDialog();
  removed.answer(0);
  expect(removed.args.id).toBe('saved');
});

test('a request to run in the background gives typed results, which also stay in $unknown', async () => {
  const { connection } = await startPortal();
  const { status, results } = await portalRequest(connection, (handleToken) =>
    connection
      .proxy(Background)
      .requestBackground({ parentWindow: '', options: { handleToken, reason: 'Syncing', dbusActivatable: false } }),
  );
  expect({ status, ...results }).toMatchObject({ status: 'success', background: true, autostart: false });
  expect(results.$unknown?.background?.value).toBe(true);
});
