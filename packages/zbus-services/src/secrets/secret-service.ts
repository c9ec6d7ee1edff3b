import { defineInterface, type Infer, type InferInput, type Named, type Schema, t } from '@x/zbus';
import { nativeSchemas as z } from '@x/zvariant/wire';
import { type Dict, dict, type PathOrNone, pathOrNone, type Struct, struct } from '../schemas.js';

const secretFields = {
  /** The session that it is encrypted for. */
  session: 'o',
  /** What the algorithm needs to decrypt it, such as an initialization vector. */
  parameters: 'ay',
  /** The bytes, encrypted unless the session is `plain`. */
  value: 'ay',
  /** Their media type, such as `text/plain`. */
  contentType: 's',
} as const;

type SecretSchema = Struct<typeof secretFields>;
const secret = struct(secretFields);

/** A secret as it crosses the bus. */
export type Secret = Infer<SecretSchema>;

const itemProperties = {
  /** Its name for people. */
  label: { key: 'org.freedesktop.Secret.Item.Label', type: 's' },
  /** What it is found by. */
  attributes: { key: 'org.freedesktop.Secret.Item.Attributes', type: 'a{ss}' },
} as const;

const collectionProperties = {
  /** Its name for people. */
  label: { key: 'org.freedesktop.Secret.Collection.Label', type: 's' },
} as const;

const session = {
  name: 'org.freedesktop.Secret.Session',
  defaultService: 'org.freedesktop.secrets',
  methods: {
    /** Ends it. It also ends when its caller disconnects. */
    close: {},
  },
} as const;

type SessionDefinition = Named<typeof session>;

/** `org.freedesktop.Secret.Session`: how secrets are encrypted between the service and one caller. */
export const Session: SessionDefinition = /* @__PURE__ */ defineInterface(session);

const prompt = {
  name: 'org.freedesktop.Secret.Prompt',
  defaultService: 'org.freedesktop.secrets',
  methods: {
    /** Shows it, over the given window or over none for `''`. */
    prompt: { in: { windowId: 's' } },
    /** Takes it down. */
    dismiss: {},
  },
  signals: {
    /** It is over. `result` is what the call that needed it would have given. */
    completed: { args: { dismissed: 'b', result: 'v' } },
  },
} as const;

type PromptDefinition = Named<typeof prompt>;

/** `org.freedesktop.Secret.Prompt`: a question to the user that a call needs answered. */
export const Prompt: PromptDefinition = /* @__PURE__ */ defineInterface(prompt);

const item = {
  name: 'org.freedesktop.Secret.Item',
  defaultService: 'org.freedesktop.secrets',
  // The specification promises `itemChanged`, and not `PropertiesChanged`.
  emitsChanged: false,
  methods: {
    /** Deletes it, or gives the prompt that will. */
    delete: { out: pathOrNone as PathOrNone },
    /** Its secret. It must be unlocked. */
    getSecret: { in: { session: 'o' }, out: secret as SecretSchema },
    /** Replaces its secret. */
    setSecret: { in: { secret: secret as SecretSchema } },
  },
  properties: {
    /** Whether it must be unlocked before it is read or changed. */
    locked: { type: 'b' },
    /** What it is found by. They are not secret. */
    attributes: { type: 'a{ss}', access: 'readwrite' },
    /** Its name for people. */
    label: { type: 's', access: 'readwrite' },
    /** When it was made, in seconds since the epoch. */
    created: { type: 't' },
    /** When it was last changed, in seconds since the epoch. */
    modified: { type: 't' },
  },
} as const;

type ItemDefinition = Named<typeof item>;

/** `org.freedesktop.Secret.Item`: one secret with its label and attributes. */
export const Item: ItemDefinition = /* @__PURE__ */ defineInterface(item);

type ItemProperties = Named<InferInput<Dict<typeof itemProperties>>>;

const collection = {
  name: 'org.freedesktop.Secret.Collection',
  defaultService: 'org.freedesktop.secrets',
  defaultPath: '/org/freedesktop/secrets/aliases/default',
  emitsChanged: false,
  methods: {
    /** Deletes it with all its items, or gives the prompt that will. */
    delete: { out: pathOrNone as PathOrNone },
    /** Its items that have these attributes, whatever others they have. */
    searchItems: { in: { attributes: 'a{ss}' }, out: 'ao' },
    /** Makes an item, or gives the prompt that will. `replace` overwrites an item that has these attributes. */
    createItem: {
      in: {
        properties: dict(itemProperties, 'PascalCase') as Schema<Infer<Dict<typeof itemProperties>>, ItemProperties>,
        secret: secret as SecretSchema,
        replace: 'b',
      },
      out: { item: pathOrNone as PathOrNone, prompt: pathOrNone as PathOrNone },
    },
  },
  properties: {
    /** Its items. */
    items: { type: 'ao' },
    /** Its name for people. */
    label: { type: 's', access: 'readwrite' },
    /** Whether it must be unlocked before its items are read or changed. */
    locked: { type: 'b' },
    /** When it was made, in seconds since the epoch. */
    created: { type: 't' },
    /** When it was last changed, in seconds since the epoch. */
    modified: { type: 't' },
  },
  signals: {
    /** An item has been made. */
    itemCreated: { args: { item: 'o' } },
    /** An item has been deleted. */
    itemDeleted: { args: { item: 'o' } },
    /** An item has changed. */
    itemChanged: { args: { item: 'o' } },
  },
} as const;

type CollectionDefinition = Named<typeof collection>;

/** `org.freedesktop.Secret.Collection`: a keyring or wallet. The default path is the user's default one. */
export const Collection: CollectionDefinition = /* @__PURE__ */ defineInterface(collection);

const service = {
  name: 'org.freedesktop.Secret.Service',
  defaultService: 'org.freedesktop.secrets',
  defaultPath: '/org/freedesktop/secrets',
  emitsChanged: false,
  methods: {
    /** Agrees on how secrets are encrypted: `plain`, or `dh-ietf1024-sha256-aes128-cbc-pkcs7` with public keys. */
    openSession: { in: { algorithm: 's', input: 'v' }, out: { output: 'v', session: 'o' } },
    /** Makes a collection with an alias, or with none for `''`, or gives the prompt that will. */
    createCollection: {
      in: { properties: dict(collectionProperties, 'PascalCase') as Dict<typeof collectionProperties>, alias: 's' },
      out: { collection: pathOrNone as PathOrNone, prompt: pathOrNone as PathOrNone },
    },
    /** The items of all collections that have these attributes, whatever others they have. */
    searchItems: { in: { attributes: 'a{ss}' }, out: { unlocked: 'ao', locked: 'ao' } },
    /** Unlocks items or collections, and gives a prompt for those that need one. */
    unlock: { in: { objects: 'ao' }, out: { unlocked: 'ao', prompt: pathOrNone as PathOrNone } },
    /** Locks items or collections, and gives a prompt for those that need one. */
    lock: { in: { objects: 'ao' }, out: { locked: 'ao', prompt: pathOrNone as PathOrNone } },
    /** The secrets of several items, by their paths. Locked items are left out. */
    getSecrets: {
      in: { items: 'ao', session: 'o' },
      out: t.map(z.objectPath, secret) as Schema<Map<string, Secret>, ReadonlyMap<string, InferInput<SecretSchema>>>,
    },
    /** The collection that has an alias, such as `default` or `session`. */
    readAlias: { in: { name: 's' }, out: pathOrNone as PathOrNone },
    /** Gives an alias to a collection, or to none. */
    setAlias: { in: { name: 's', collection: pathOrNone as PathOrNone } },
  },
  properties: {
    /** All collections. */
    collections: { type: 'ao' },
  },
  signals: {
    /** A collection has been made. */
    collectionCreated: { args: { collection: 'o' } },
    /** A collection has been deleted. */
    collectionDeleted: { args: { collection: 'o' } },
    /** A collection has changed. */
    collectionChanged: { args: { collection: 'o' } },
  },
} as const;

type ServiceDefinition = Named<typeof service>;

/** `org.freedesktop.Secret.Service`: the user's passwords, on the session bus. `Keyring` takes the usual steps. */
export const Service: ServiceDefinition = /* @__PURE__ */ defineInterface(service);
