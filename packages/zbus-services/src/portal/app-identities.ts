import type { Connection } from '@x/zbus';
import { creating } from '../completion.js';

/** The application id that `registerApp` has given a connection. */
export interface AppIdentity {
  readonly appId: string;
  /** Starts the portal if it is not running, and says whether it has taken the id. */
  ensure(): Promise<boolean>;
}

/** Kept apart from `registerApp`, so that a program which never registers does not load it. */
export const appIdentities: WeakMap<Connection, AppIdentity> = /* @__PURE__ */ new WeakMap();

/** Waits until a portal call cannot overtake the registration. A refusal is reported by whoever started that. */
export async function whenIdentified(connection: Connection, signal: AbortSignal | undefined): Promise<void> {
  const identity = appIdentities.get(connection);
  if (identity !== undefined)
    await creating(
      () => identity.ensure().catch(() => false),
      signal,
      () => undefined,
    );
}
