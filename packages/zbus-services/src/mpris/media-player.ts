import { defineInterface, type Infer, type Named } from '@x/zbus';
import { type Dict, dict, type OpenEnum, openEnum } from '../schemas.js';

const playbackStatuses = ['Playing', 'Paused', 'Stopped'] as const;
const loopStatuses = ['None', 'Track', 'Playlist'] as const;

const metadata = {
  /** Identifies the track within this player. A player gives it whenever there is a track. */
  trackId: { key: 'mpris:trackid', type: 'o' },
  /** The length, in microseconds. */
  length: { key: 'mpris:length', type: 'x' },
  /** Where the cover is. */
  artUrl: { key: 'mpris:artUrl', type: 's' },
  /** The track's title. */
  title: { key: 'xesam:title', type: 's' },
  /** The track's artists. */
  artist: { key: 'xesam:artist', type: 'as' },
  /** The album's title. */
  album: { key: 'xesam:album', type: 's' },
  /** The album's artists. */
  albumArtist: { key: 'xesam:albumArtist', type: 'as' },
  /** Who wrote the music. */
  composer: { key: 'xesam:composer', type: 'as' },
  /** Who wrote the words. */
  lyricist: { key: 'xesam:lyricist', type: 'as' },
  /** The lyrics. */
  asText: { key: 'xesam:asText', type: 's' },
  /** Its genres. */
  genre: { key: 'xesam:genre', type: 'as' },
  /** Free comments. */
  comment: { key: 'xesam:comment', type: 'as' },
  /** Its place on the disc. */
  trackNumber: { key: 'xesam:trackNumber', type: 'i' },
  /** The disc's place in the album. */
  discNumber: { key: 'xesam:discNumber', type: 'i' },
  /** Beats per minute. */
  audioBpm: { key: 'xesam:audioBPM', type: 'i' },
  /** Where the media file is. */
  url: { key: 'xesam:url', type: 's' },
  /** When it was made, in ISO 8601. */
  contentCreated: { key: 'xesam:contentCreated', type: 's' },
  /** When it was first played, in ISO 8601. */
  firstUsed: { key: 'xesam:firstUsed', type: 's' },
  /** When it was last played, in ISO 8601. */
  lastUsed: { key: 'xesam:lastUsed', type: 's' },
  /** How often it has been played. */
  useCount: { key: 'xesam:useCount', type: 'i' },
  /** The user's rating, from 0 to 1. */
  userRating: { key: 'xesam:userRating', type: 'd' },
  /** The player's own rating, from 0 to 1. */
  autoRating: { key: 'xesam:autoRating', type: 'd' },
} as const;

/** What a player knows of a track. */
export type Metadata = Infer<Dict<typeof metadata>>;

/** Whether a player is playing. */
export type PlaybackStatus = Infer<OpenEnum<typeof playbackStatuses>>;

const mediaPlayer = {
  name: 'org.mpris.MediaPlayer2',
  defaultPath: '/org/mpris/MediaPlayer2',
  methods: {
    /** Brings the player's window to the front. */
    raise: {},
    /** Ends the player. */
    quit: {},
  },
  properties: {
    /** Its name for people. */
    identity: { type: 's' },
    /** The name of its desktop file, without `.desktop`. */
    desktopEntry: { type: 's', optional: true },
    /** Whether `quit` does anything. */
    canQuit: { type: 'b' },
    /** Whether `raise` does anything. */
    canRaise: { type: 'b' },
    /** Whether it fills the screen. */
    fullscreen: { type: 'b', access: 'readwrite', optional: true },
    /** Whether setting `fullscreen` does anything. */
    canSetFullscreen: { type: 'b', optional: true },
    /** Whether it also serves `org.mpris.MediaPlayer2.TrackList`. */
    hasTrackList: { type: 'b' },
    /** The schemes that `openUri` takes, such as `file`. */
    supportedUriSchemes: { type: 'as' },
    /** The media types that it plays. */
    supportedMimeTypes: { type: 'as' },
  },
} as const;

type MediaPlayer2Definition = Named<typeof mediaPlayer>;

/** `org.mpris.MediaPlayer2`: a player as an application. Its bus name is `org.mpris.MediaPlayer2.` and then its own. */
export const MediaPlayer2: MediaPlayer2Definition = /* @__PURE__ */ defineInterface(mediaPlayer);

const player = {
  name: 'org.mpris.MediaPlayer2.Player',
  defaultPath: '/org/mpris/MediaPlayer2',
  methods: {
    /** Starts or resumes. */
    play: {},
    /** Pauses. */
    pause: {},
    /** Pauses if it is playing, and otherwise plays. */
    playPause: {},
    /** Stops, so that `play` starts the track again. */
    stop: {},
    /** Goes to the next track. */
    next: {},
    /** Goes to the previous track. */
    previous: {},
    /** Moves by some microseconds, backwards if they are negative. */
    seek: { in: { offset: 'x' } },
    /** Moves to a position in microseconds, if that track is still the current one. */
    setPosition: { in: { trackId: 'o', position: 'x' } },
    /** Plays what is at a URI. */
    openUri: { in: { uri: 's' } },
  },
  properties: {
    /** Whether it is playing. */
    playbackStatus: { type: openEnum(playbackStatuses) as OpenEnum<typeof playbackStatuses> },
    /** The current track. */
    metadata: { type: dict(metadata, 'kebab-case') as Dict<typeof metadata> },
    /** The position, in microseconds. It moves on at `rate` with no signal, and `seeked` tells of jumps. */
    position: { type: 'x', emitsChanged: false },
    /** The volume, where 1 is full. */
    volume: { type: 'd', access: 'readwrite' },
    /** What repeats. */
    loopStatus: { type: openEnum(loopStatuses) as OpenEnum<typeof loopStatuses>, access: 'readwrite', optional: true },
    /** Whether tracks come in random order. */
    shuffle: { type: 'b', access: 'readwrite', optional: true },
    /** The speed, where 1 is normal. */
    rate: { type: 'd', access: 'readwrite' },
    /** The lowest `rate`. */
    minimumRate: { type: 'd' },
    /** The highest `rate`. */
    maximumRate: { type: 'd' },
    /** Whether it can be controlled at all. */
    canControl: { type: 'b', emitsChanged: false },
    /** Whether `play` does anything. */
    canPlay: { type: 'b' },
    /** Whether `pause` does anything. */
    canPause: { type: 'b' },
    /** Whether `next` does anything. */
    canGoNext: { type: 'b' },
    /** Whether `previous` does anything. */
    canGoPrevious: { type: 'b' },
    /** Whether `seek` and `setPosition` do anything. */
    canSeek: { type: 'b' },
  },
  signals: {
    /** The position has jumped. */
    seeked: { args: { position: 'x' } },
  },
} as const;

type PlayerDefinition = Named<typeof player>;

/** `org.mpris.MediaPlayer2.Player`: the playback of a player. */
export const Player: PlayerDefinition = /* @__PURE__ */ defineInterface(player);
