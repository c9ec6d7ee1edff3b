// A silent media player that the desktop can control. Try `playerctl --player=example play`, `next` or `metadata`.
import { Connection, defineInterface, type Implementation, type Infer, t, z } from '@x/zbus';

const Status = z.enum(['Playing', 'Paused', 'Stopped'], { repr: 's' });
const Metadata = z.dict({
  id: z.objectPath.label('mpris:trackid'),
  lengthUs: t.i64.label('mpris:length'),
  title: t.text.label('xesam:title'),
  artists: t.seq(t.text).label('xesam:artist'),
});

const MediaPlayer = defineInterface({
  name: 'org.mpris.MediaPlayer2',
  methods: { raise: {}, quit: {} },
  properties: {
    identity: { type: 's' },
    canQuit: { type: 'b' },
    canRaise: { type: 'b' },
    hasTrackList: { type: 'b' },
    supportedUriSchemes: { type: 'as' },
    supportedMimeTypes: { type: 'as' },
  },
});

const Player = defineInterface({
  name: 'org.mpris.MediaPlayer2.Player',
  methods: {
    play: {},
    pause: {},
    playPause: {},
    stop: {},
    next: {},
    previous: {},
    seek: { in: { offset: 'x' } },
    setPosition: { in: { trackId: 'o', position: 'x' } },
  },
  properties: {
    playbackStatus: { type: Status },
    metadata: { type: Metadata },
    volume: { type: 'd', access: 'readwrite' },
    position: { type: 'x', emitsChanged: false },
    canControl: { type: 'b' },
    canPlay: { type: 'b' },
    canPause: { type: 'b' },
    canGoNext: { type: 'b' },
    canGoPrevious: { type: 'b' },
    canSeek: { type: 'b' },
  },
  signals: { seeked: { args: { position: 'x' } } },
});

const tracks = [
  { id: '/org/example/track/1', lengthUs: 273_000_000n, title: '4′33″', artists: ['John Cage'] },
  { id: '/org/example/track/2', lengthUs: 60_000_000n, title: 'Room tone', artists: ['Left', 'Right'] },
];

const connection = await Connection.session();

connection.objectServer.at('/org/mpris/MediaPlayer2', MediaPlayer, {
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
  playbackStatus: Infer<typeof Status> = 'Stopped';
  metadata = tracks[0]!;
  position = 0n;
  volume = 1; // A remote Set assigns to it, and signals the change.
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

  seek({ offset }: { offset: bigint }): void {
    const position = this.position + offset;
    if (position > this.metadata.lengthUs) this.next();
    else this.setPosition({ trackId: this.metadata.id, position: position < 0 ? 0n : position });
  }

  setPosition({ trackId, position }: { trackId: string; position: bigint }): void {
    if (trackId !== this.metadata.id || position < 0 || position > this.metadata.lengthUs) return;
    this.position = position;
    player.emit.seeked({ position });
  }

  #become(status: Infer<typeof Status>): void {
    this.playbackStatus = status;
    player.changed('playbackStatus');
  }

  #skip(step: number): void {
    this.metadata = tracks.at((tracks.indexOf(this.metadata) + step) % tracks.length)!;
    this.position = 0n;
    player.changed('metadata');
  }
}

const player = connection.objectServer.at('/org/mpris/MediaPlayer2', Player, new SilentPlayer());
await connection.requestName('org.mpris.MediaPlayer2.example');
console.log('Ready');
