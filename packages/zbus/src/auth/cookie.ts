import { builtin } from '../host.js';
import { quote } from './conversation.js';
import { generateGuid } from './guid.js';

// A context becomes a file name, so the specification keeps separators and periods out of it.
const CHALLENGE = /^([^\0-\x20\x7f-\xff/\\.]+) (\d+) ([!-~]+)$/;

/** Finds the secret with this id in the file of this context, or throws the reason why not. */
export type CookieSource = (context: string, id: string) => string;

/** Answers a DBUS_COOKIE_SHA1 challenge, or throws the reason why it cannot. */
export function answerCookieChallenge(challenge: string, findCookie: CookieSource): string {
  const [, context, id, theirs] = CHALLENGE.exec(challenge) ?? [];
  if (!context || !id) throw new Error(`the challenge ${quote(challenge)} is malformed`);
  const cookie = findCookie(context, id);
  const ours = generateGuid();
  const hash = builtin('node:crypto').createHash('sha1');
  return `${ours} ${hash.update(`${theirs}:${ours}:${cookie}`).digest('hex')}`;
}

/** Reads a cookie from `~/.dbus-keyrings`, which counts only while it is this user's alone. */
export function readKeyring(context: string, id: string): string {
  const { readFileSync, statSync } = builtin('node:fs');
  const folder = `${builtin('node:os').homedir()}/.dbus-keyrings`;
  const { mode, uid } = statSync(folder);
  if (process.geteuid && ((mode & 0o077) !== 0 || uid !== process.geteuid())) {
    throw new Error(`${folder} must belong to this user and be closed to others (chmod 700)`);
  }
  for (const line of readFileSync(`${folder}/${context}`, 'latin1').split('\n')) {
    const [lineId, , cookie] = line.trim().split(' ');
    if (lineId === id && cookie) return cookie;
  }
  throw new Error(`${folder}/${context} has no cookie ${id}`);
}
