export { followPlayers, type PlayerChange } from './follow-players.js';
export { MediaPlayer2, type Metadata, type PlaybackStatus, Player } from './media-player.js';
