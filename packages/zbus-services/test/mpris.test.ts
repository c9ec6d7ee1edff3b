import { followPlayers, MediaPlayer2, Player } from '@x/zbus-services/mpris';
import { expect, test } from 'vitest';
import { expectNoSubscriptions, PYTHON, startDesktop } from './support/desktop.js';

const PATH = MediaPlayer2.defaultPath;

test("a player's metadata is typed, and keeps the keys that are not declared", async () => {
  const desktop = await startDesktop();
  const name = 'org.mpris.MediaPlayer2.mock';
  await desktop.start(PYTHON, '-m', 'dbusmock', name, PATH, Player.name).owns(name);
  // As some players do, it sends the id as a string and the length unsigned.
  const metadata =
    "{'mpris:trackid': <'/track/1'>, 'mpris:length': <uint64 5000000>, 'xesam:artist': <['A', 'B']>, 'vlc:time': <5>}";
  const properties = `{'Metadata': <${metadata}>, 'PlaybackStatus': <'Paused'>}`;
  await desktop.call(name, PATH, 'org.freedesktop.DBus.Mock.AddProperties', Player.name, properties);

  const connection = await desktop.connect();
  const changes = followPlayers(connection);
  const { player } = (await changes.next()).value!;
  await changes.return();
  const { metadata: track, playbackStatus } = await player.$getAll();
  expect(playbackStatus).toBe('Paused');
  expect(track).toMatchObject({ trackId: '/track/1', length: 5_000_000n, artist: ['A', 'B'] });
  expect(track?.$unknown?.['vlc:time']?.as('i')).toBe(5);
  await expectNoSubscriptions(connection);
});

test('players are followed as they come, change hands and go, and across a restart of the bus', async () => {
  const desktop = await startDesktop();
  const connection = await desktop.connect({ reconnect: { initialDelayMs: 5 } });
  const [one, two] = [await desktop.connect(), await desktop.connect()];
  await one.requestName('org.mpris.MediaPlayer2.one', { allowReplacement: true });
  await one.requestName('org.mpris.MediaPlayer2');

  const controller = new AbortController();
  const changes = followPlayers(connection, { signal: controller.signal });
  const next = async () => {
    const { type, name } = (await changes.next()).value!;
    return `${type} ${name.slice('org.mpris.MediaPlayer2.'.length)}`;
  };
  expect(await next()).toBe('added one');
  await one.releaseName('org.mpris.MediaPlayer2');
  await two.requestName('org.mpris.MediaPlayer2');
  await two.requestName('org.mpris.MediaPlayer2.one', { replaceExisting: true });
  expect([await next(), await next()]).toEqual(['removed one', 'added one']);
  await one.close();
  await two.close();
  expect(await next()).toBe('removed one');

  const playerctld = desktop.start('playerctld');
  expect(await next()).toBe('added playerctld');
  await desktop.bus.restart();
  await playerctld.kill();
  expect(await next()).toBe('removed playerctld');
  await (await desktop.connect()).requestName('org.mpris.MediaPlayer2.three');
  expect(await next()).toBe('added three');

  const aborted = next();
  controller.abort('enough');
  await expect(aborted).rejects.toBe('enough');
  await expectNoSubscriptions(connection);

  const seen = [];
  for await (const { type } of followPlayers(connection)) {
    seen.push(type);
    await connection.close();
  }
  expect(seen).toEqual(['added', 'removed']);
});
