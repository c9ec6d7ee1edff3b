import { type Connection, DBus, type InterfaceProxy, ZbusError } from '@x/zbus';
import { type AbortOptions, signalOf } from '../options.js';
import { MediaPlayer2, Player } from './media-player.js';

/** A player that has come or gone. */
export interface PlayerChange {
  /** Which it is. A name that changes hands is removed and then added. */
  readonly type: 'added' | 'removed';
  /** Its bus name, such as `org.mpris.MediaPlayer2.vlc`. */
  readonly name: string;
  /** Its playback. */
  readonly player: InterfaceProxy<typeof Player>;
  /** The application. */
  readonly application: InterfaceProxy<typeof MediaPlayer2>;
}

const isPlayer = (name: string): boolean => name.startsWith(`${MediaPlayer2.name}.`);

/**
 * Gives the players that are running, and then each one that comes or goes. It subscribes when the loop starts, and
 * unsubscribes when the loop is left. If the connection drops, all players are removed. They are found again once it is
 * back; if it does not reconnect, the loop throws.
 *
 * @example
 * ```ts
 * import { Connection } from '@x/zbus';
 * import { followPlayers } from '@x/zbus-services/mpris';
 *
 * await using connection = await Connection.session();
 * for await (const { type, name, player } of followPlayers(connection)) {
 *   if (type === 'added') console.log(name, (await player.$properties.metadata.get()).title);
 * }
 * ```
 */
export async function* followPlayers(
  connection: Connection,
  options: AbortOptions = {},
): AsyncGenerator<PlayerChange, void, undefined> {
  const signal = signalOf(options);
  const bus = connection.proxy(DBus);
  const isReconnecting = (): boolean => connection.state === 'reconnecting';
  const running = new Set<string>();
  const change = (type: PlayerChange['type'], name: string): PlayerChange => ({
    type,
    name,
    player: connection.proxy(Player, { destination: name }),
    application: connection.proxy(MediaPlayer2, { destination: name }),
  });

  await using states = await connection.stateChanges({ signal });
  // Signals are lost while the connection is down, so each connection starts from a new list.
  while (connection.state === 'connected') {
    // An abort or a failure also ends this wait. It is thrown further down.
    const dropped = states.next().catch(() => {});
    try {
      await using owners = await bus.$signals.nameOwnerChanged.receive({ arg0Namespace: MediaPlayer2.name, signal });
      void dropped.then(() => owners.close());
      for (const name of (await bus.listNames({ signal })).filter(isPlayer)) {
        running.add(name);
        yield change('added', name);
      }
      // The first signals may tell what the list has already shown.
      for await (const { name, oldOwner, newOwner } of owners) {
        if (oldOwner !== '' && running.delete(name)) yield change('removed', name);
        if (newOwner === '' || running.has(name) || !isPlayer(name)) continue;
        running.add(name);
        yield change('added', name);
      }
    } catch (error) {
      if (!(error instanceof ZbusError && error.code === 'DISCONNECTED')) throw error;
    }
    signal?.throwIfAborted();
    for (const name of running) yield change('removed', name);
    running.clear();
    await dropped;
    while (isReconnecting() || states.queued > 0) {
      signal?.throwIfAborted();
      await states.next();
    }
  }

  const failure = await connection.closed;
  if (failure !== undefined) throw failure;
}
