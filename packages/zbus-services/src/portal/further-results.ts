// Programs read these results from `$unknown`, so `Request` does not declare them. They get typed copies instead.
import { type Decoded, type Infer, Variant } from '@x/zbus';
import { type Dict, dict } from '../schemas.js';
import { deviceTypes, streams } from './capture-values.js';

const fields = {
  /** From `Background`: whether the program may run with no window. */
  background: 'b',
  /** From `Background`: whether it will be started at login. */
  autostart: 'b',
  /** From `ScreenCast` and `RemoteDesktop`: what the user chose to share. */
  streams: streams as typeof streams,
  /** From `ScreenCast` and `RemoteDesktop`: starts the next session without asking. */
  restoreToken: 's',
  /** From `RemoteDesktop`: the devices that the user allowed. */
  devices: deviceTypes as typeof deviceTypes,
  /** From `RemoteDesktop`: whether the user allowed the clipboard. */
  clipboardEnabled: 'b',
} as const;

const schema = /* @__PURE__ */ dict(fields, 'snake_case');

/** The results that are given both typed and in `$unknown`. */
export type FurtherResults = Omit<Infer<Dict<typeof fields>>, '$unknown'>;

/** Types what it can of the undeclared results. */
export function furtherResults(unknown: Decoded<'a{sv}'> = {}): FurtherResults {
  const results: FurtherResults = {};
  for (const [key, value] of Object.entries(unknown)) {
    try {
      const { $unknown: _, ...typed } = new Variant('a{sv}', { [key]: value }).as(schema);
      Object.assign(results, typed);
    } catch {
      // Another portal may use the same key for something else, which stays in `$unknown` alone.
    }
  }
  return results;
}
