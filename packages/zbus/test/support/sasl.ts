import { type ClientSettings, SaslClient } from '../../src/auth/client.js';
import type { Conversation } from '../../src/auth/conversation.js';
import { answerCookieChallenge } from '../../src/auth/cookie.js';
import { SaslServer, type ServerSettings } from '../../src/auth/server.js';

export const GUID = '0123456789abcdef0123456789abcdef';

export const hex = (text: string) => Buffer.from(text).toString('hex');

/** A client of user 1000 that knows every mechanism, and whose every cookie is `c00c1e`. */
export const saslClient = (settings: Partial<ClientSettings> = {}) =>
  new SaslClient({
    mechanisms: ['EXTERNAL', 'DBUS_COOKIE_SHA1', 'ANONYMOUS'],
    uid: 1000,
    unixFds: false,
    answerCookie: (challenge) => answerCookieChallenge(challenge, () => 'c00c1e'),
    ...settings,
  });

/** A server that the kernel has told that its client is user 1000. */
export const saslServer = (settings: Partial<ServerSettings> = {}) =>
  new SaslServer({ guid: GUID, uid: 1000, anonymous: false, unixFds: true, ...settings });

/** Gives one side some text, and returns all that it has to say. */
export function say(side: Conversation, text: string) {
  side.feed(Buffer.from(text, 'latin1'));
  return Buffer.from(side.takeOutput()).toString('latin1');
}
