import { type Connection, DBusError, type Infer, type Served, StandardError, Variant, ZbusError } from '@x/zbus';
import { checkOptions } from '../options.js';
import { DBusMenu, itemProperties, type MenuLayout } from './dbus-menu.js';
import { runHandler } from './run-handler.js';

/** What a click handler is told. */
export interface MenuClick {
  /** Whether the item is checked, now that the click has changed it. */
  readonly checked: boolean;
}

/** One item of a menu. */
export interface MenuItem {
  /** Its text, which is shown as it is. */
  readonly label: string;
  /** What stays the same across updates; the label by default. Give one if the label changes, so that no click is lost. */
  readonly key?: string | undefined;
  /** Whether it can be clicked. It can by default. */
  readonly enabled?: boolean | undefined;
  /** Whether it is shown. It is by default. */
  readonly visible?: boolean | undefined;
  /** Its icon: a name, or the bytes of a PNG file. */
  readonly icon?: string | Uint8Array | undefined;
  /** Makes it a check item, which each click toggles. An update of the menu sets it to this value again. */
  readonly checked?: boolean | undefined;
  /** Makes it a radio item. A click checks it, and unchecks the radio items that stand in one run with it. */
  readonly radio?: boolean | undefined;
  /** Its submenu. */
  readonly items?: readonly MenuEntry[] | undefined;
  /**
   * Runs when it is clicked. What it throws goes to the connection's `onError`. The panel gets its reply when a returned
   * promise settles, so do not return that of `gracefulShutdown`, which waits for the reply.
   */
  readonly onClick?: ((click: MenuClick) => unknown) | undefined;
  /** Gives it a submenu, and runs when that is about to open. It may `update` the menu, and may be async. */
  readonly onOpen?: (() => unknown) | undefined;
}

/** An item, or a line between items. */
export type MenuEntry = MenuItem | 'separator';

type Properties = Infer<typeof itemProperties>;
type WireProperties = Readonly<Record<string, Variant>>;

interface Node {
  readonly id: number;
  readonly key: string;
  readonly item: MenuItem | undefined;
  readonly parent: Node | undefined;
  readonly children: Node[];
  checked: boolean;
  /** The properties as hosts know them. */
  wire: WireProperties;
}

const DEFAULTS: WireProperties = /* @__PURE__ */ toWire({
  type: 'standard',
  label: '',
  enabled: true,
  visible: true,
  iconName: '',
  iconData: new Uint8Array(),
  shortcut: [],
  toggleType: '',
  toggleState: 'mixed',
  childrenDisplay: '',
  disposition: 'normal',
  accessibleDesc: '',
});

// Each level of a layout takes three of the 64 levels that a message may nest, and a shortcut's keys a few more.
const MAX_DEPTH = 16;

const ITEM_KEYS = [
  'label',
  'key',
  'enabled',
  'visible',
  'icon',
  'checked',
  'radio',
  'items',
  'onClick',
  'onOpen',
] as const;

function toWire(properties: Properties): WireProperties {
  return new Variant(itemProperties, properties).as('a{sv}');
}

function propertiesOf(item: MenuItem, checked: boolean): WireProperties {
  const { label, enabled, visible, icon, radio, items, onOpen } = item;
  const toggles = radio || item.checked !== undefined;
  return toWire({
    label: label.replaceAll('_', '__'),
    enabled,
    visible,
    ...(typeof icon === 'string' ? { iconName: icon } : { iconData: icon }),
    ...(toggles && { toggleType: radio ? 'radio' : 'checkmark', toggleState: checked ? 'on' : 'off' }),
    ...((items || onOpen) && { childrenDisplay: 'submenu' }),
  });
}

function checkEntries(entries: readonly MenuEntry[], place: string, depth: number): void {
  const refuse = (where: string, reason: string): never => {
    throw new ZbusError('INVALID_ARGUMENT', `${where}: ${reason}`);
  };
  if (!Array.isArray(entries)) refuse(place, 'expected an array of items');
  if (depth > MAX_DEPTH) refuse(place, `a menu can nest ${MAX_DEPTH} levels, and cannot contain itself`);
  for (const [index, entry] of entries.entries()) {
    if (entry === 'separator') continue;
    const where = `${place}[${index}]`;
    if (typeof entry?.label !== 'string') refuse(where, "expected 'separator' or an item with a label");
    checkOptions(where, entry, ITEM_KEYS);
    for (const key of ['onClick', 'onOpen'] as const)
      if (entry[key] !== undefined && typeof entry[key] !== 'function') refuse(where, `${key} must be a function`);
    try {
      propertiesOf(entry, false);
    } catch (error) {
      refuse(where, (error as Error).message);
    }
    if (entry.items !== undefined) checkEntries(entry.items, `${where}.items`, depth + 1);
  }
}

/** Throws `INVALID_ARGUMENT` for a menu that cannot be served. */
export function checkMenu(entries: readonly MenuEntry[]): void {
  checkEntries(entries, 'menu', 1);
}

/** The radio items that stand in one run with `node`, which is among them. */
function radioGroup(node: Node): Node[] {
  const siblings = node.parent!.children;
  const at = siblings.indexOf(node);
  const before = siblings.findLastIndex(({ item }, index) => index < at && !item?.radio);
  const after = siblings.findIndex(({ item }, index) => index > at && !item?.radio);
  return siblings.slice(before + 1, after === -1 ? undefined : after);
}

function select({ wire }: Node, names: readonly string[]): Properties {
  return {
    $unknown: Object.fromEntries(Object.entries(wire).filter(([name]) => names.length === 0 || names.includes(name))),
  };
}

function layoutOf(node: Node, depth: number, names: readonly string[]): MenuLayout {
  const children = depth === 0 ? [] : node.children.map((child) => layoutOf(child, depth - 1, names));
  return { id: node.id, properties: select(node, names), children };
}

/**
 * Serves a menu. An item keeps its id across updates, and no other item gets that id, so a click on a menu that a host
 * has not yet redrawn never runs the wrong handler.
 */
export class ServedMenu {
  readonly #served: Served<typeof DBusMenu>;
  readonly #onOpen: MenuItem['onOpen'];
  #nodes = new Map<number, Node>();
  #lastId = 0;
  #revision = 0;
  /** How many signals have told hosts of a change. */
  #changes = 0;

  constructor(connection: Connection, path: string, entries: readonly MenuEntry[], onOpen: MenuItem['onOpen']) {
    this.#onOpen = onOpen;
    this.#build(entries);
    const unknown = (ids: readonly number[]): number[] => ids.filter((id) => !this.#nodes.has(id));
    this.#served = connection.objectServer.at(path, DBusMenu, {
      version: 3,
      textDirection: 'ltr',
      status: 'normal',
      iconThemePath: [],
      getLayout: ({ parentId, recursionDepth, propertyNames }) => ({
        revision: this.#revision,
        layout: layoutOf(this.#node(parentId), recursionDepth, propertyNames),
      }),
      getGroupProperties: ({ ids, propertyNames }) =>
        (ids.length === 0 ? [...this.#nodes.keys()] : ids)
          .filter((id) => this.#nodes.has(id))
          .map((id) => ({ id, properties: select(this.#node(id), propertyNames) })),
      getProperty: ({ id, name }) => {
        if (!Object.hasOwn(DEFAULTS, name))
          throw new DBusError(StandardError.InvalidArgs, `menu items have no property ${name}`);
        return this.#node(id).wire[name] ?? DEFAULTS[name]!;
      },
      event: ({ id, eventId }) => this.#event(this.#node(id), eventId),
      eventGroup: async ({ events }) => {
        const idErrors = unknown(events.map(({ id }) => id));
        const known = events.filter(({ id }) => this.#nodes.has(id));
        // A handler may update the menu, so each item is looked up only when its turn comes.
        await Promise.all(known.map(({ id, eventId }) => this.#event(this.#nodes.get(id), eventId)));
        return idErrors;
      },
      aboutToShow: ({ id }) => this.#open(id),
      aboutToShowGroup: async ({ ids }) => {
        const idErrors = unknown(ids);
        const changed = await Promise.all(ids.map((id) => this.#open(id)));
        return { updatesNeeded: ids.filter((_, index) => changed[index]), idErrors };
      },
    });
  }

  /** Replaces the items, and tells hosts what differs. */
  update(entries: readonly MenuEntry[]): void {
    const before = this.#nodes;
    this.#build(entries);
    const nodes = [...this.#nodes.values()];
    this.#signalProperties(
      nodes.flatMap((node) => (before.has(node.id) ? [[node, before.get(node.id)!.wire] as const] : [])),
    );
    // An id never moves to another parent, so the order of all ids tells the whole layout.
    if ([...before.keys()].join() === [...this.#nodes.keys()].join()) return;
    this.#changes++;
    void this.#served.emit.layoutUpdated({ revision: ++this.#revision, parent: 0 });
  }

  remove(): void {
    this.#served.remove();
  }

  #build(entries: readonly MenuEntry[]): void {
    const nodes = new Map<number, Node>();
    const add = (node: Node, children: readonly MenuEntry[]): void => {
      nodes.set(node.id, node);
      const former = [...(this.#nodes.get(node.id)?.children ?? [])];
      for (const entry of children) {
        const item = entry === 'separator' ? undefined : { ...entry };
        const key = item === undefined ? 'separator' : `item ${item.key ?? item.label}`;
        const at = former.findIndex((other) => other.key === key);
        const id = at === -1 ? ++this.#lastId : former.splice(at, 1)[0]!.id;
        const checked = Boolean(item?.checked);
        const wire = item === undefined ? toWire({ type: 'separator' }) : propertiesOf(item, checked);
        const child = { id, key, item, parent: node, children: [], checked, wire };
        node.children.push(child);
        add(child, item?.items ?? []);
      }
    };
    const wire = toWire({ childrenDisplay: 'submenu' });
    add({ id: 0, key: '', item: undefined, parent: undefined, children: [], checked: false, wire }, entries);
    this.#nodes = nodes;
  }

  #node(id: number): Node {
    const node = this.#nodes.get(id);
    if (node === undefined) throw new DBusError(StandardError.InvalidArgs, `the menu has no item ${id}`);
    return node;
  }

  async #event(node: Node | undefined, eventId: string): Promise<void> {
    if (node?.item === undefined || eventId !== 'clicked') return;
    for (let above: Node | undefined = node; above?.item; above = above.parent)
      if (above.item.enabled === false || above.item.visible === false) return;
    const { item } = node;
    if (item.radio) this.#check(radioGroup(node), (other) => other === node);
    else if (item.checked !== undefined) this.#check([node], () => !node.checked);
    await runHandler(item.onClick, { checked: node.checked });
  }

  /** Runs the hook of a menu that is about to open, and says whether the host must read it again. */
  async #open(id: number): Promise<boolean> {
    const onOpen = id === 0 ? this.#onOpen : this.#nodes.get(id)?.item?.onOpen;
    if (onOpen === undefined) return false;
    const before = this.#changes;
    await runHandler(() => onOpen(), undefined);
    return this.#changes !== before;
  }

  #check(nodes: readonly Node[], isChecked: (node: Node) => boolean): void {
    const before = nodes.map((node) => [node, node.wire] as const);
    for (const node of nodes) {
      node.checked = isChecked(node);
      node.wire = propertiesOf(node.item!, node.checked);
    }
    this.#signalProperties(before);
  }

  #signalProperties(changes: readonly (readonly [node: Node, before: WireProperties])[]): void {
    const updated = [];
    const removed = [];
    for (const [{ id, wire }, before] of changes) {
      const differing = Object.entries(wire).filter(([name, value]) => !before[name]?.equals(value));
      const names = Object.keys(before).filter((name) => !(name in wire));
      if (differing.length > 0) updated.push({ id, properties: { $unknown: Object.fromEntries(differing) } });
      if (names.length > 0) removed.push({ id, names });
    }
    if (updated.length + removed.length === 0) return;
    this.#changes++;
    void this.#served.emit.itemsPropertiesUpdated({ updated, removed });
  }
}
