// A silent media player that the desktop can control. Try `playerctl --player=example play`, `next` or `metadata`.
import { Connection, DBusError, type Implementation, StandardError } from '@x/zbus';
import { MediaPlayer2, type PlaybackStatus, Player } from '@x/zbus-services/mpris';

const tracks = [
  { trackId: '/org/example/track/1', length: 273_000_000n, title: '4′33″', artist: ['John Cage'] },
  { trackId: '/org/example/track/2', length: 60_000_000n, title: 'Room tone', artist: ['Left', 'Right'] },
];

const connection = await Connection.session();

connection.objectServer.at(MediaPlayer2.defaultPath, MediaPlayer2, {
  identity: 'Example player',
  canQuit: true,
  canRaise: false,
  hasTrackList: false,
  supportedUriSchemes: [],
  supportedMimeTypes: [],
  raise() {},
  // The shutdown waits for this call's reply, so the handler must not wait for the shutdown.
  quit: () => void connection.gracefulShutdown(),
});

class SilentPlayer implements Implementation<typeof Player> {
  playbackStatus: PlaybackStatus = 'Stopped';
  metadata = tracks[0]!;
  position = 0n;
  volume = 1; // A remote Set assigns to it, and signals the change.
  rate = 1;
  minimumRate = 1;
  maximumRate = 1;
  canControl = true;
  canPlay = true;
  canPause = true;
  canGoNext = true;
  canGoPrevious = true;
  canSeek = true;

  play = () => this.#become('Playing');
  pause = () => this.#become('Paused');
  playPause = () => this.#become(this.playbackStatus === 'Playing' ? 'Paused' : 'Playing');
  stop = () => this.#become('Stopped');
  next = () => this.#skip(1);
  previous = () => this.#skip(-1);

  openUri(): never {
    throw new DBusError(StandardError.NotSupported, 'this player has only its own tracks');
  }

  seek({ offset }: { offset: bigint }): void {
    const position = this.position + offset;
    if (position > this.metadata.length) this.next();
    else this.setPosition({ trackId: this.metadata.trackId, position: position < 0 ? 0n : position });
  }

  setPosition({ trackId, position }: { trackId: string; position: bigint }): void {
    if (trackId !== this.metadata.trackId || position < 0 || position > this.metadata.length) return;
    this.position = position;
    player.emit.seeked({ position });
  }

  #become(status: PlaybackStatus): void {
    this.playbackStatus = status;
    player.changed('playbackStatus');
  }

  #skip(step: number): void {
    this.metadata = tracks.at((tracks.indexOf(this.metadata) + step) % tracks.length)!;
    this.position = 0n;
    player.changed('metadata');
  }
}

const player = connection.objectServer.at(Player.defaultPath, Player, new SilentPlayer());
await connection.requestName('org.mpris.MediaPlayer2.example');
console.log('Ready');
