import { type Connection, DBus, type InterfaceProxy } from '@x/zbus';
import type { AbortOptions } from '../completion.js';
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
 * unsubscribes when the loop is left. If the connection drops, all players are removed, and found again once it is back.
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
  { signal }: AbortOptions = {},
): AsyncGenerator<PlayerChange, void, undefined> {
  const bus = connection.proxy(DBus);
  const running = new Set<string>();
  const change = (type: PlayerChange['type'], name: string): PlayerChange => ({
    type,
    name,
    player: connection.proxy(Player, { destination: name }),
    application: connection.proxy(MediaPlayer2, { destination: name }),
  });

  do {
    await using states = await connection.stateChanges({ signal });
    await using owners = await bus.$signals.nameOwnerChanged.receive({ arg0Namespace: MediaPlayer2.name, signal });
    // Signals are lost while the connection is down, so each connection starts from a new list. On an abort, `owners` throws.
    states.next().then(
      () => owners.close(),
      () => {},
    );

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

    for (const name of running) yield change('removed', name);
    running.clear();
    while (connection.state === 'reconnecting') await states.next();
  } while (connection.state === 'connected');
}
