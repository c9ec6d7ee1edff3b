import type { Connection, InterfaceProxy, Variant } from '@x/zbus';
import { CLEAN_UP, cleanUp, complete, creating } from '../completion.js';
import { dismissal, isDeleted } from './failures.js';
import { Prompt, Service } from './secret-service.js';

/** The options of a call that may wait for the user. A service may hold any call while it shows a dialog. */
export const NO_TIMEOUT: { readonly timeoutMs: number } = { timeoutMs: Infinity };

/** What the steps of one operation on a keyring share. */
export interface Access {
  readonly connection: Connection;
  /** The alias of the keyring's collection. */
  readonly alias: string;
  readonly windowId: string;
  /** The options of its calls: its signal, and no timeout. */
  readonly waiting: { readonly signal: AbortSignal | undefined; readonly timeoutMs: number };
}

/** Makes a call that may give a prompt, and then shows the prompt and waits for its result. */
export async function prompted<Reply extends { readonly prompt: string | undefined }>(
  { connection, windowId, waiting }: Access,
  call: () => Promise<Reply>,
  { dismissOnceShown = true }: { dismissOnceShown?: boolean } = {},
): Promise<{ reply: Reply; result: Variant | undefined }> {
  const { signal } = waiting;
  const promptAt = (path: string): InterfaceProxy<typeof Prompt> => connection.proxy(Prompt, { path });
  const dismiss = (path: string | undefined) => (path === undefined ? undefined : promptAt(path).dismiss(CLEAN_UP));
  const reply = await creating(call, signal, ({ prompt }) => dismiss(prompt));
  const path = reply.prompt;
  if (path === undefined) return { reply, result: undefined };

  const prompt = promptAt(path);
  let shown = false;
  const { dismissed, result } = await complete<string, { dismissed: boolean; result: Variant }>(connection, {
    service: Service.defaultService,
    awaited: 'its prompt was answered',
    signal,
    subscribe: (finish) => prompt.$signals.completed.on((completed) => finish(path, completed)),
    start: async () => {
      shown = true;
      await prompt.prompt({ windowId }, waiting);
      return path;
    },
  }).catch(async (error: unknown) => {
    if (signal?.aborted && (dismissOnceShown || !shown)) await cleanUp(dismiss(path));
    throw error;
  });
  if (dismissed) throw dismissal();
  return { reply, result };
}

/** Unlocks items or collections, which may prompt. */
export async function unlock(access: Access, objects: readonly string[]): Promise<void> {
  if (objects.length === 0) return;
  const call = () => access.connection.proxy(Service).unlock({ objects }, NO_TIMEOUT);
  try {
    // GNOME Keyring 42 crashes if an unlock prompt is dismissed while it shows, which locks every program out.
    const { result } = await prompted(access, call, { dismissOnceShown: false });
    if (result === undefined || result.as('ao').length > 0) return;
  } catch (error) {
    if (!isDeleted(error)) throw error;
  }
  // The prompt has ended without unlocking anything. KWallet ends a waiting prompt that way when another one succeeds.
  const { prompt: path } = await call();
  if (path === undefined) return;
  await cleanUp(access.connection.proxy(Prompt, { path }).dismiss(CLEAN_UP));
  throw dismissal();
}
