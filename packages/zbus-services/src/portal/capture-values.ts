// The values that ScreenCast and RemoteDesktop share with each other and with the results of their requests.
import {
  type Dict,
  dict,
  type Flags,
  flags,
  type List,
  list,
  type OpenEnum,
  openEnum,
  type Struct,
  struct,
} from '../schemas.js';

const sourceBits = { monitor: 1, window: 2, virtual: 4 } as const;
const deviceBits = { keyboard: 1, pointer: 2, touchscreen: 4 } as const;
const persistModes = { none: 0, whileRunning: 1, untilRevoked: 2 } as const;

/** Kinds of thing to record. */
export const sourceTypes: Flags<typeof sourceBits> = /* @__PURE__ */ flags(sourceBits);
/** Kinds of input device. */
export const deviceTypes: Flags<typeof deviceBits> = /* @__PURE__ */ flags(deviceBits);
/** How long the user's permission lasts. */
export const persistMode: OpenEnum<typeof persistModes> = /* @__PURE__ */ openEnum(persistModes);

const position = {
  /** From the left. */
  x: 'i',
  /** From the top. */
  y: 'i',
} as const;

const size = {
  /** In the compositor's units, which need not be pixels. */
  width: 'i',
  /** In the compositor's units, which need not be pixels. */
  height: 'i',
} as const;

const streamProperties = {
  /** Names it within the session, and stays the same when the session is restored. */
  id: 's',
  /** Where a monitor lies on the desktop. */
  position: /* @__PURE__ */ struct(position) as Struct<typeof position>,
  /** How large it is on the desktop. */
  size: /* @__PURE__ */ struct(size) as Struct<typeof size>,
  /** What it shows. */
  sourceType: /* @__PURE__ */ openEnum(sourceBits) as OpenEnum<typeof sourceBits>,
  /** Names the region of a libei device that belongs to it. */
  mappingId: 's',
  /** The `object.serial` of its PipeWire node, which is never reused as `nodeId` can be. */
  pipewireSerial: { key: 'pipewire-serial', type: 't' },
} as const;

const stream = {
  /** The id of its PipeWire node. */
  nodeId: 'u',
  /** What it shows, and where. */
  properties: /* @__PURE__ */ dict(streamProperties, 'snake_case') as Dict<typeof streamProperties>,
} as const;

/** The video streams of a session. */
export const streams: List<Struct<typeof stream>> = /* @__PURE__ */ list(/* @__PURE__ */ struct(stream));
