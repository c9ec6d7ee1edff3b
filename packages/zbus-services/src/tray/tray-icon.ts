import { brandClass } from '@x/sval/format';
import { type Caller, type Connection, DBusError, type Served, StandardError, Variant, ZbusError } from '@x/zbus';
import { hasCode } from '../call-errors.js';
import { cleanUp } from '../completion.js';
import { checkOptions } from '../options.js';
import { checkMenu, type MenuEntry, ServedMenu } from './menu.js';
import { textForPanel } from './panel-text.js';
import { runHandler } from './run-handler.js';
import { categories, type Pixmap, StatusNotifierItem, statuses } from './status-notifier.js';
import { WatcherRegistration } from './watcher-registration.js';

/** What a tray icon shows. `update` can change each of these. */
export interface TrayIconState {
  /** The icon: a name of the theme, or pixels in one or more sizes. */
  readonly icon: string | readonly Pixmap[];
  /** The icon while the status is `'NeedsAttention'`. */
  readonly attentionIcon?: string | readonly Pixmap[] | undefined;
  /** The program's name for people. The default is the `id`. */
  readonly title?: string | undefined;
  /** The text that is shown while the pointer rests on it. It is plain text, and GNOME does not show it. */
  readonly toolTip?: string | undefined;
  /** How much attention it wants. The default is `'Active'`, and a panel may hide a passive icon. */
  readonly status?: 'Passive' | 'Active' | 'NeedsAttention' | undefined;
  /** Its menu. */
  readonly menu?: readonly MenuEntry[] | undefined;
}

/** A tray icon. What its handlers throw goes to the connection's `onError`. */
export interface TrayIconOptions extends TrayIconState {
  /** A name that is the same each time the program runs. Panels remember the user's settings by it. */
  readonly id: string;
  /** What kind of program it stands for. The default is `'ApplicationStatus'`. */
  readonly category?: 'ApplicationStatus' | 'Communications' | 'SystemServices' | 'Hardware' | undefined;
  /** A further folder to look for icon names in. */
  readonly iconThemePath?: string | undefined;
  /** Runs on a click, or in GNOME on a double click, with its place on the screen. Without it, most panels open the menu. */
  readonly onActivate?: ((place: { x: number; y: number }) => unknown) | undefined;
  /** Runs on a click of the middle button. */
  readonly onSecondaryActivate?: ((place: { x: number; y: number }) => unknown) | undefined;
  /** Runs when the wheel is turned over the icon. */
  readonly onScroll?: ((scroll: { delta: number; orientation: 'horizontal' | 'vertical' }) => unknown) | undefined;
  /** Runs when the menu is about to open, and may `update` it. The panel gets its reply when a returned promise settles. */
  readonly onMenuOpen?: (() => unknown) | undefined;
}

type Icon = TrayIconState['attentionIcon'];

const STATE_KEYS = ['icon', 'attentionIcon', 'title', 'toolTip', 'status', 'menu'] as const;
const HANDLER_KEYS = ['onActivate', 'onSecondaryActivate', 'onScroll', 'onMenuOpen'] as const;

/** A panel may drop an icon whose status or category it does not know. */
function oneOf(key: string, value: string, names: readonly string[]): string {
  if (names.includes(value)) return value;
  throw new ZbusError('INVALID_ARGUMENT', `${key}: expected one of ${names.join(', ')}, not ${String(value)}`);
}

const nameOf = (icon: Icon): string => (typeof icon === 'string' ? icon : '');
const pixmapsOf = (icon: Icon): readonly Pixmap[] => (typeof icon === 'string' ? [] : (icon ?? []));
const toolTipOf = (title: string) => ({ iconName: '', iconPixmap: [], title, description: '' });

/** The item's properties for these options. It throws for any that could not be sent, while the caller can still hear. */
function propertiesOf(options: TrayIconOptions) {
  const { id, icon, attentionIcon, title = id, toolTip = '', status = 'Active' } = options;
  if (icon === undefined) throw new ZbusError('INVALID_ARGUMENT', 'icon: expected the name of an icon, or its pixmaps');
  const properties = {
    id,
    title,
    status: oneOf('status', status, statuses),
    category: oneOf('category', options.category ?? 'ApplicationStatus', categories),
    iconThemePath: options.iconThemePath ?? '',
    iconName: nameOf(icon),
    iconPixmap: pixmapsOf(icon),
    attentionIconName: nameOf(attentionIcon),
    attentionIconPixmap: pixmapsOf(attentionIcon),
    toolTip: toolTipOf(toolTip),
  };
  for (const [key, value] of Object.entries(properties)) {
    const { type } = StatusNotifierItem.properties[key as keyof typeof properties];
    try {
      new Variant(type, value as never).as(type);
    } catch (cause) {
      throw new ZbusError('INVALID_ARGUMENT', `${key}: ${(cause as Error).message}`, { cause });
    }
  }
  for (const { width, height, data } of [...properties.iconPixmap, ...properties.attentionIconPixmap]) {
    if (width > 0 && data.length === width * height * 4) continue;
    const reason = `a pixmap of ${width} by ${height} needs 4 bytes for each pixel, and has ${data.length} in all`;
    throw new ZbusError('INVALID_ARGUMENT', reason);
  }
  checkMenu(options.menu ?? []);
  return properties;
}

let iconsMade = 0;

/**
 * An icon in the desktop's tray, with a menu. It registers with each watcher that comes, so it appears when the panel
 * starts and again when the panel restarts.
 *
 * @example
 * ```ts
 * import { Connection } from '@x/zbus';
 * import { TrayIcon } from '@x/zbus-services/tray';
 *
 * const connection = await Connection.session();
 * const tray = await TrayIcon.create(connection, {
 *   id: 'backup',
 *   icon: 'drive-harddisk',
 *   menu: [
 *     { label: 'Paused', checked: false, onClick: ({ checked }) => console.log(checked) },
 *     'separator',
 *     { label: 'Quit', onClick: () => connection.close() },
 *   ],
 * });
 * tray.update({ toolTip: 'Up to date' });
 * ```
 */
export class TrayIcon implements AsyncDisposable {
  readonly #connection: Connection;
  readonly #number = ++iconsMade;
  readonly #properties: Omit<ReturnType<typeof propertiesOf>, 'title' | 'toolTip'>;
  readonly #registration: WatcherRegistration;
  readonly #item: Served<typeof StatusNotifierItem>;
  readonly #menu: ServedMenu;
  #options: TrayIconOptions;
  #name: string | undefined;
  #closed: Promise<void> | undefined;

  private constructor(connection: Connection, options: TrayIconOptions) {
    checkOptions('a tray icon', options, ['id', 'category', 'iconThemePath', ...STATE_KEYS, ...HANDLER_KEYS]);
    for (const key of HANDLER_KEYS)
      if (options[key] !== undefined && typeof options[key] !== 'function')
        throw new ZbusError('INVALID_ARGUMENT', `${key} must be a function`);
    const { onActivate, onSecondaryActivate, onScroll, onMenuOpen } = options;
    const menu = `/MenuBar/${this.#number}`;
    const item = {
      ...propertiesOf(options),
      title: { get: (panel: Caller | undefined) => textForPanel(this.#options.title ?? this.#options.id, panel) },
      toolTip: {
        get: async (panel: Caller | undefined) => toolTipOf(await textForPanel(this.#options.toolTip ?? '', panel)),
      },
      menu,
      itemIsMenu: onActivate === undefined,
      // Some panels ask for these without looking whether they exist.
      windowId: 0,
      overlayIconName: '',
      overlayIconPixmap: [],
      attentionMovieName: '',
      async activate(place: { x: number; y: number }) {
        // A panel that ignores `itemIsMenu` opens the menu when it gets this error.
        if (onActivate === undefined) throw new DBusError(StandardError.UnknownMethod, 'this icon only has a menu');
        await runHandler(onActivate, place);
      },
      secondaryActivate: (place: { x: number; y: number }) => runHandler(onSecondaryActivate, place),
      scroll: ({ delta, orientation }: { delta: number; orientation: string }) =>
        runHandler(onScroll, { delta, orientation: /^h/i.test(orientation) ? 'horizontal' : 'vertical' }),
      contextMenu() {},
    };
    const serve = (path: string) => connection.objectServer.at(path, StatusNotifierItem, item);
    try {
      this.#item = serve(StatusNotifierItem.defaultPath);
    } catch (error) {
      if (!hasCode(error, 'ALREADY_SERVED')) throw error;
      this.#item = serve(`${StatusNotifierItem.defaultPath}/${this.#number}`);
    }
    try {
      this.#menu = new ServedMenu(connection, menu, options.menu ?? [], onMenuOpen);
    } catch (error) {
      this.#item.remove();
      throw error;
    }
    this.#connection = connection;
    this.#options = { ...options };
    this.#properties = item;
    this.#registration = new WatcherRegistration(connection);
  }

  /**
   * Serves an icon and registers it. With no tray, or one that does not answer yet, `registered` is false until the
   * icon is accepted. If a watcher refuses the icon later, that goes to the connection's `onError`.
   */
  static async create(connection: Connection, options: TrayIconOptions): Promise<TrayIcon> {
    const icon = new TrayIcon(connection, options);
    try {
      await icon.#takeName();
      await icon.#registration.start(icon.#name ?? icon.#item.path);
      return icon;
    } catch (error) {
      await icon.close();
      throw error;
    }
  }

  /** Whether a watcher has accepted the icon and is still running. */
  get registered(): boolean {
    return this.#registration.accepted;
  }

  /** Changes what is given, and keeps the rest. A wrong value throws `INVALID_ARGUMENT`, and changes nothing. */
  update(changes: Partial<TrayIconState>): void {
    if (this.#closed !== undefined) throw new ZbusError('CLOSED', 'the tray icon is closed');
    const options = { ...this.#options, ...checkOptions('an update', changes, STATE_KEYS) };
    // The two texts are read from the options, as their form depends on the panel that asks.
    const { title: _title, toolTip: _toolTip, ...properties } = propertiesOf(options);
    Object.assign(this.#properties, properties);
    this.#options = options;
    const { emit } = this.#item;
    if ('icon' in changes) void emit.newIcon();
    if ('attentionIcon' in changes) void emit.newAttentionIcon();
    if ('title' in changes) void emit.newTitle();
    if ('toolTip' in changes) void emit.newToolTip();
    if ('status' in changes) void emit.newStatus({ status: this.#properties.status });
    if ('menu' in changes) this.#menu.update(changes.menu ?? []);
  }

  /**
   * Takes the icon away. A watcher forgets an icon only when its bus name goes. A connection's further icons, and icons
   * in a sandbox, have no name of their own, so they turn passive and stay on the watcher's list until it disconnects.
   */
  close(): Promise<void> {
    this.#closed ??= this.#close();
    return this.#closed;
  }

  /** Calls `close`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #close(): Promise<void> {
    void this.#item.emit.newStatus({ status: 'Passive' });
    this.#item.remove();
    this.#menu.remove();
    await this.#registration.close();
    if (this.#name !== undefined) await cleanUp(this.#connection.releaseName(this.#name));
  }

  /** A name stands for the default path alone. Without one, the icon registers by its path. */
  async #takeName(): Promise<void> {
    if (this.#item.path !== StatusNotifierItem.defaultPath) return;
    const name = `org.kde.StatusNotifierItem-${process.pid}-${this.#number}`;
    try {
      await this.#connection.requestName(name);
      this.#name = name;
    } catch (error) {
      // A sandbox may forbid the name, and a process in another one may have the same pid.
      if (!(error instanceof DBusError || hasCode(error, 'NAME_TAKEN'))) throw error;
    }
  }

  static {
    brandClass(TrayIcon, Symbol.for('@x/zbus-services.TrayIcon'));
  }
}
