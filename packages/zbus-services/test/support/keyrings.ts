import { pbkdf2Sync, randomBytes } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Connection, type ConnectionOptions, defineInterface, Introspectable } from '@x/zbus';
import { Collection, Item, Keyring, Prompt, Service } from '@x/zbus-services/secrets';
import { expect } from 'vitest';
import { type Desktop, expectNoSubscriptions, startDesktop } from './desktop.js';
import { PASSWORD, startDialog, startKeyring } from './keyring.js';

/** A dialog that the test answers as the user would. Each answer resolves when the dialog has gone. */
export interface Dialog {
  accept(): Promise<unknown>;
  cancel(): Promise<unknown>;
}

/** A running keyring whose default collection is unlocked. */
export interface Daemon {
  kill(): Promise<void>;
  /** Starts it again, once all that it holds is on disk. */
  restart(): Promise<void>;
  /** Waits for its next dialog. It must have been started with `dialogs`. */
  dialog(): Promise<Dialog>;
}

export interface DaemonOptions {
  /** Gives it a display. */
  readonly dialogs?: boolean;
  /** Gives it a second unlocked collection with the alias `session`, as GNOME Keyring always has. */
  readonly session?: boolean;
  /** For KeePassXC: keeps its default of asking before a program reads or deletes an item. */
  readonly confirm?: boolean;
  /** For KeePassXC: the user name that the database gives to new entries. */
  readonly defaultUserName?: string;
}

async function startGnomeKeyring(desktop: Desktop, { dialogs }: DaemonOptions = {}): Promise<Daemon> {
  let daemon = await startKeyring(desktop);
  const prompter = dialogs ? await startDialog(desktop) : undefined;
  return {
    kill: () => daemon.kill(),
    async restart() {
      await daemon.kill();
      daemon = await startKeyring(desktop);
    },
    async dialog() {
      const { accept, cancel } = await prompter!.shown();
      const answer = (press: () => void) => () => {
        press();
        return prompter!.closed();
      };
      return { accept: answer(accept), cancel: answer(cancel) };
    },
  };
}

const until = (condition: () => Promise<boolean>) =>
  expect.poll(() => condition().catch(() => false), { timeout: 30_000, interval: 20 }).toBe(true);

/** Gives Qt's programs a display if they need one, and gives a function that waits for the window that xdotool's search terms find. */
async function startQt(desktop: Desktop, dialogs: boolean | undefined, ...terms: string[]) {
  desktop.env.QT_QPA_PLATFORM = dialogs ? 'xcb' : 'offscreen';
  if (dialogs) await desktop.startDisplay();
  const find = () => desktop.run('xdotool', 'search', '--onlyvisible', ...terms).catch(() => '');
  return async (): Promise<Dialog> => {
    await until(async () => (await find()) !== '');
    const window = await find();
    const name = await desktop.run('xdotool', 'getwindowname', window);
    const isGone = async () => (await find()) !== window;
    // This fails while the window is still being set up.
    await until(() => desktop.run('xdotool', 'windowfocus', '--sync', window).then(() => true));
    return {
      async accept() {
        if (/Unlock|Wallet/.test(name)) await desktop.run('xdotool', 'type', '--delay', '1', PASSWORD);
        await desktop.run('xdotool', 'key', ...(/recycle bin/.test(name) ? ['Tab', 'space'] : ['Return']));
        await until(isGone);
      },
      cancel: () => desktop.run('xdotool', 'key', 'Escape').then(() => until(isGone)),
    };
  };
}

async function startKeePassXC(desktop: Desktop, options: DaemonOptions = {}): Promise<Daemon> {
  const { dialogs, session, confirm = false, defaultUserName = '' } = options;
  const dialog = await startQt(desktop, dialogs, '--name', '^Unlock Database|Access Request|recycle bin|Create a new');
  const [xml, settings] = [join(desktop.home, 'new.xml'), join(desktop.home, 'keepassxc.ini')];
  await writeFile(
    xml,
    `<KeePassFile>
      <Meta>
        <DefaultUserName>${defaultUserName}</DefaultUserName>
        <CustomData>
          <Item><Key>FDO_SECRETS_EXPOSED_GROUP</Key><Value>{00010203-0405-0607-0809-0a0b0c0d0e0f}</Value></Item>
        </CustomData>
      </Meta>
      <Root><Group><UUID>AAECAwQFBgcICQoLDA0ODw==</UUID><Name>Root</Name></Group></Root>
    </KeePassFile>`,
  );
  await writeFile(
    settings,
    `[General]\nConfigVersion=2\nSingleInstance=false\nUpdateCheckMessageShown=true\nOpenPreviousDatabasesOnStartup=false
AutoSaveAfterEveryChange=false\nAutoSaveOnExit=true
[GUI]\nCheckForUpdates=false\n[Security]\nNoConfirmMoveEntryToRecycleBin=false
[FdoSecrets]\nEnabled=true\nShowNotification=false\nConfirmAccessItem=${confirm}\nConfirmDeleteItem=${confirm}\n`,
  );
  // The database that is opened last is the default one.
  const names = session ? ['session', 'passwords'] : ['passwords'];
  const files = names.map((name) => join(desktop.home, `${name}.kdbx`));
  for (const file of files) {
    const importer = desktop.start('keepassxc-cli', 'import', '--set-password', '--decryption-time=100', xml, file);
    importer.stdin.end(`${PASSWORD}\n${PASSWORD}\n`);
    expect(await importer.exited).toBe(0);
  }

  const connection = await desktop.connect();
  const pathOf = (name: string) => `${Service.defaultPath}/collection/${name}`;
  const isLocked = (name: string) => connection.proxy(Collection, { path: pathOf(name) }).$properties.locked.get();
  const start = async () => {
    const flags = ['--config', settings, '--localconfig', `${settings}.local`, '--pw-stdin'];
    const daemon = desktop.start('keepassxc', ...flags, ...files);
    await daemon.owns(Service.defaultService);
    daemon.stdin.end(`${PASSWORD}\n`.repeat(files.length));
    for (const name of names) await until(async () => !(await isLocked(name)));
    if (session) await connection.proxy(Service).setAlias({ name: 'session', collection: pathOf('session') });
    return daemon;
  };
  let daemon = await start();
  return {
    kill: () => daemon.kill(),
    async restart() {
      // It saves a database before it locks it.
      await desktop.call(
        'org.keepassxc.KeePassXC.MainWindow',
        '/keepassxc',
        'org.keepassxc.KeePassXC.MainWindow.lockAllDatabases',
      );
      await until(() => isLocked('passwords'));
      await daemon.kill();
      daemon = await start();
    },
    dialog,
  };
}

const KWallet = defineInterface({
  name: 'org.kde.KWallet',
  defaultService: 'org.kde.kwalletd5',
  defaultPath: '/modules/kwalletd5',
  methods: {
    pamOpen: { name: 'pamOpen', in: { wallet: 's', hash: 'ay', timeout: 'i' }, noReply: true },
    isOpen: { name: 'isOpen', in: { wallet: 's' }, out: 'b' },
    closeAllWallets: { name: 'closeAllWallets' },
  },
});

async function startKWallet(desktop: Desktop, { dialogs, session }: DaemonOptions = {}): Promise<Daemon> {
  const dialog = await startQt(desktop, dialogs, '--class', 'kwalletd');
  const [settings, wallets] = [join(desktop.home, '.config'), join(desktop.home, '.local/share/kwalletd')];
  for (const folder of [settings, wallets]) await mkdir(folder, { recursive: true });
  await writeFile(
    join(settings, 'kwalletrc'),
    `[Wallet]\nEnabled=true\nFirst Use=false\nPrompt on Open=false
[org.freedesktop.secrets]\napiEnabled=true\n[org.freedesktop.secrets.aliases]\nsession=session\n`,
  );
  // The login's PAM module opens the wallet with this hash of the password.
  const salt = randomBytes(56);
  const names = session ? ['kdewallet', 'session'] : ['kdewallet'];
  for (const name of names) await writeFile(join(wallets, `${name}.salt`), salt);
  const hash = pbkdf2Sync(PASSWORD, salt, 50_000, 56, 'sha512');

  const wallet = (await desktop.connect()).proxy(KWallet);
  const start = async () => {
    const daemon = desktop.start('kwalletd5');
    await daemon.owns(KWallet.defaultService);
    // It owns its name a moment before it takes calls.
    for (const name of names)
      await until(() => wallet.pamOpen({ wallet: name, hash, timeout: 0 }).then(() => wallet.isOpen({ wallet: name })));
    return daemon;
  };
  let daemon = await start();
  const restart = async () => {
    await wallet.closeAllWallets();
    await daemon.kill();
    daemon = await start();
  };
  // The first run only makes the wallet.
  await restart();
  return { kill: () => daemon.kill(), restart, dialog };
}

const starters = { 'GNOME Keyring': startGnomeKeyring, KeePassXC: startKeePassXC, KWallet: startKWallet };

/** The Secret Services that the tests run on. */
export const KEYRINGS = Object.keys(starters) as (keyof typeof starters)[];

/** Starts a Secret Service on a desktop of its own, and opens a keyring on it. */
export async function setUp(name: keyof typeof starters, options?: DaemonOptions, connecting?: ConnectionOptions) {
  const desktop = await startDesktop();
  const daemon = await starters[name](desktop, options);
  const connection = await desktop.connect(connecting);
  const other = await desktop.connect();
  const service = other.proxy(Service);
  const collection = other.proxy(Collection, { path: await service.readAlias({ name: 'default' }) });

  /** Shows a prompt that needs no answer from the user, and waits for its end. */
  const run = async ({ prompt: path }: { prompt: string | undefined }) => {
    if (path === undefined) return;
    const prompt = other.proxy(Prompt, { path });
    await using completions = await prompt.$signals.completed.receive();
    await prompt.prompt({ windowId: '' });
    expect((await completions.next()).value?.dismissed).toBe(false);
  };
  /** The labels of all items in the default collection, sorted. */
  const labels = async () => {
    const paths = await collection.$properties.items.get();
    return (await Promise.all(paths.map((path) => other.proxy(Item, { path }).$properties.label.get()))).sort();
  };
  const lock = async () => run(await service.lock({ objects: [collection.$path] }));
  /**
   * Runs a program that uses libsecret. In about one session of 100, libsecret and KWallet disagree on the leading bytes
   * of a random key, and the program fails. So there it gets further sessions, which cannot mend a wrong item.
   */
  const libsecret = async (program: string, ...args: string[]) => {
    for (let left = name === 'KWallet' ? 4 : 0; ; left--) {
      try {
        return await desktop.run(program, ...args);
      } catch (error) {
        if (left === 0) throw error;
      }
    }
  };
  const keyring = await Keyring.open(connection);
  return { desktop, daemon, connection, keyring, service, collection, run, labels, lock, libsecret };
}

/** Checks that an operation has left no subscription and no session. */
export async function expectNothingLeft(connection: Connection) {
  await expectNoSubscriptions(connection);
  const sessions = connection.proxy(Introspectable, {
    destination: Service.defaultService,
    path: `${Service.defaultPath}/session`,
  });
  // Qt has no object there while there is no session.
  const introspect = () =>
    sessions.introspect().catch((error) => (error.errorName?.endsWith('.UnknownObject') ? '' : Promise.reject(error)));
  await expect.poll(introspect).not.toContain('<node name');
}
