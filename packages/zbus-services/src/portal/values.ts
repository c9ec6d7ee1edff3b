// The values that go into portal requests and also come back in their results.
import type { Infer, InferInput, Named, Schema } from '@x/zbus';
import { type Dict, dict, type List, list, type OpenEnum, openEnum, type Struct, struct } from '../schemas.js';

const patternTypes = { glob: 0, mimeType: 1 } as const;

const pattern = {
  /** What `pattern` is. */
  type: openEnum(patternTypes) as OpenEnum<typeof patternTypes>,
  /** Such as `*.png` or `image/png`. A glob is case-sensitive. */
  pattern: 's',
} as const;

const filter = {
  /** Its name for people. */
  name: 's',
  /** A file is shown if it matches any of these. */
  patterns: list(struct(pattern)) as List<Struct<typeof pattern>>,
} as const;

/** A kind of file that a dialog can show. */
export const fileFilter: Struct<typeof filter> = struct(filter);

const channels = {
  /** From 0 to 1. */
  red: 'd',
  /** From 0 to 1. */
  green: 'd',
  /** From 0 to 1. */
  blue: 'd',
} as const;

/** A colour, in sRGB. */
export const color: Struct<typeof channels> = struct(channels);

const shortcutProperties = {
  /** What it does, for people. */
  description: 's',
  /** The keys that the program would like, such as `CTRL+a`. */
  preferredTrigger: 's',
  /** The keys that it got, for people. */
  triggerDescription: 's',
} as const;

const shortcut = {
  /** What the program knows it by. */
  id: 's',
  /** What it does, and its keys. */
  properties: dict(shortcutProperties, 'snake_case') as Dict<typeof shortcutProperties>,
} as const;

type ShortcutInput = Named<InferInput<Struct<typeof shortcut>>>;

/** Global shortcuts. */
export const shortcuts: Schema<Infer<Struct<typeof shortcut>>[], readonly ShortcutInput[]> = list(struct(shortcut));

const sessionOptions = {
  /** The token from `portalRequest`. */
  handleToken: 's',
  /** The last element of the session's path. Give the same token, so that an abort also closes the session. */
  sessionHandleToken: 's',
} as const;

/** The options of a request that creates a session. */
export const createSessionOptions: Dict<typeof sessionOptions> = dict(sessionOptions, 'snake_case');

const tokenOptions = {
  /** The token from `portalRequest`. */
  handleToken: 's',
} as const;

/** The options of a request that has none of its own. */
export const requestOptions: Dict<typeof tokenOptions> = dict(tokenOptions, 'snake_case');

/** The `version` property, which every portal has. */
export const version = { name: 'version', type: 'u', emitsChanged: 'const' } as const;
