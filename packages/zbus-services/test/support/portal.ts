import { EventEmitter, on } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { defineInterface, type Encodable, type InterfaceDefinition, Variant } from '@x/zbus';
import { FileChooser } from '@x/zbus-services/portal';
import { startDesktop } from './desktop.js';

const IMPL = 'org.freedesktop.impl.portal';
const BACK_END = `${IMPL}.desktop.test`;
export const { defaultService: PORTAL, defaultPath: PATH } = FileChooser;

const out = { response: 'u', results: 'a{sv}' } as const;
const fileDialog = { in: { handle: 'o', app: 's', parent: 's', title: 's', options: 'a{sv}' }, out } as const;
const screenDialog = { in: { handle: 'o', app: 's', parent: 's', options: 'a{sv}' }, out } as const;
const createSession = { in: { handle: 'o', session: 'o', app: 's', options: 'a{sv}' }, out } as const;
const select = { in: { handle: 'o', sessionHandle: 'o', app: 's', options: 'a{sv}' }, out } as const;
const start = { in: { handle: 'o', sessionHandle: 'o', app: 's', parent: 's', options: 'a{sv}' }, out } as const;
const DIALOGS = {
  FileChooser: { openFile: fileDialog, saveFile: fileDialog },
  Screenshot: { screenshot: screenDialog, pickColor: screenDialog },
  AppChooser: {
    chooseApplication: { in: { handle: 'o', app: 's', parent: 's', choices: 'as', options: 'a{sv}' }, out },
  },
  GlobalShortcuts: {
    createSession,
    bindShortcuts: { in: { handle: 'o', session: 'o', shortcuts: 'a(sa{sv})', parent: 's', options: 'a{sv}' }, out },
  },
  Inhibit: {
    inhibit: { in: { handle: 'o', app: 's', window: 's', flags: 'u', options: 'a{sv}' } },
  },
  ScreenCast: { createSession, selectSources: select, start },
  RemoteDesktop: {
    createSession,
    selectDevices: select,
    start,
    notifyKeyboardKeysym: { in: { sessionHandle: 'o', options: 'a{sv}', keysym: 'i', state: 'u' } },
  },
  Notification: {
    addNotification: { in: { app: 's', id: 's', notification: 'a{sv}' } },
    removeNotification: { in: { app: 's', id: 's' } },
  },
  Background: {},
  Access: {},
} as const;
const PROPERTIES: Record<string, Record<string, number>> = {
  ScreenCast: { AvailableSourceTypes: 3, AvailableCursorModes: 3, version: 4 },
  RemoteDesktop: { AvailableDeviceTypes: 7 },
};
const BackEndRequest = defineInterface({ name: `${IMPL}.Request`, methods: { close: {} } });
const BackEndSession = defineInterface({ name: `${IMPL}.Session`, methods: { close: {} } });
const BackEndSettings = defineInterface({
  name: `${IMPL}.Settings`,
  methods: { readAll: { in: { namespaces: 'as' }, out: 'a{sa{sv}}' } },
});

interface Dialog {
  args: Record<string, unknown>;
  closed: Promise<unknown>;
  sessionClosed: Promise<unknown>;
  answer(response: number, results?: Encodable<'a{sv}'>): void;
}

/** Starts the real front end, over a back end whose dialogs the test answers. */
export async function startPortal() {
  const desktop = await startDesktop();
  const backEnd = await desktop.connect();
  const events = new EventEmitter();
  const dialogs = on(events, 'dialog');
  const closing = (path: unknown, definition: typeof BackEndRequest | typeof BackEndSession) =>
    new Promise((close) => backEnd.objectServer.at(path as string, definition, { close }));
  const show = (args: Record<string, unknown>) =>
    new Promise((resolve) =>
      events.emit('dialog', {
        args,
        closed: args.handle && closing(args.handle, BackEndRequest),
        sessionClosed: args.session && args.app !== undefined && closing(args.session, BackEndSession),
        answer: (response: number, results = {}) => resolve({ response, results }),
      }),
    );
  for (const [name, methods] of Object.entries(DIALOGS)) {
    const handlers = Object.fromEntries(Object.keys(methods).map((method) => [method, show]));
    const values = PROPERTIES[name] ?? {};
    const properties = Object.fromEntries(Object.keys(values).map((name) => [name, { name, type: 'u' } as const]));
    const definition = defineInterface({ name: `${IMPL}.${name}`, methods, properties } as InterfaceDefinition);
    backEnd.objectServer.at(PATH, definition, { ...handlers, ...values } as never);
  }
  const settings = {
    'org.freedesktop.appearance': {
      'color-scheme': new Variant('u', 1),
      'accent-color': new Variant('(ddd)', [1, 0.5, 0]),
    },
    'org.example': { font: 'Sans' },
  };
  backEnd.objectServer.at(PATH, BackEndSettings, { readAll: () => settings });
  await backEnd.requestName(BACK_END);

  const interfaces = [...Object.keys(DIALOGS), 'Settings'].map((name) => `${IMPL}.${name};`).join('');
  await writeFile(
    join(desktop.home, 'test.portal'),
    `[portal]\nDBusName=${BACK_END}\nInterfaces=${interfaces}\nUseIn=test\n`,
  );
  // With no other data folder, the portal knows none of the machine's applications.
  Object.assign(desktop.env, {
    XDG_DESKTOP_PORTAL_DIR: desktop.home,
    XDG_CURRENT_DESKTOP: 'test',
    XDG_DATA_DIRS: desktop.home,
  });
  const launch = async () => {
    const portal = desktop.start('/usr/libexec/xdg-desktop-portal');
    await portal.owns(PORTAL);
    return portal;
  };
  const portal = await launch();
  /** Emits a signal of the back end, such as `Session.Closed`. */
  const emit = (member: string, signature: string, body: unknown[], path: string = PATH) => {
    const [name, signal] = member.split('.');
    return backEnd.emitSignal({ path, interface: `${IMPL}.${name}`, member: signal!, signature, body } as never);
  };
  const nextDialog = async (): Promise<Dialog> => (await dialogs.next()).value[0];
  return { desktop, portal, launch, emit, settings, nextDialog, connection: await desktop.connect() };
}

export const text = (type: string, value: unknown) => new Variant(type, value).toString();
