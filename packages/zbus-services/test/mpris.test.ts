import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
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

test('mpv sends one genre where a list is declared, and it is read as a list', async () => {
  const desktop = await startDesktop();
  const chunk = (id: string, ...parts: (string | Buffer)[]) => {
    const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
    return Buffer.concat([Buffer.from(id), Buffer.from(Uint32Array.of(body.length).buffer), body]);
  };
  // A second of 8-bit mono PCM at 8 kHz, with a genre and a title.
  const format = chunk('fmt ', Buffer.from('01000100401f0000401f000001000800', 'hex'));
  const tags = chunk('LIST', 'INFO', chunk('IGNR', 'Blues\0'), chunk('INAM', 'Quiet\0'));
  const file = join(desktop.home, 'quiet.wav');
  await writeFile(file, chunk('RIFF', 'WAVE', format, tags, chunk('data', Buffer.alloc(8000, 128))));

  const name = 'org.mpris.MediaPlayer2.mpv';
  const options = ['--no-config', '--ao=null', '--vo=null', '--loop', '--script=/usr/lib/mpv-mpris/mpris.so'];
  await desktop.start('mpv', ...options, file).owns(name);
  const sent = () => desktop.call(name, PATH, 'org.freedesktop.DBus.Properties.Get', Player.name, 'Metadata');
  await expect.poll(sent, { timeout: 20_000 }).toContain("'xesam:genre': <'Blues'>");
  const player = (await desktop.connect()).proxy(Player, { destination: name });
  const track = { title: 'Quiet', genre: ['Blues'] };
  expect(await player.$properties.metadata.get()).toMatchObject(track);
  expect((await player.$getAll()).metadata).toMatchObject(track);
});
