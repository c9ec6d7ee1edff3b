import { ZbusError } from '../errors/zbus-error.js';
import { type AuthMechanism, Conversation, fromHex, quote, toHex } from './conversation.js';
import { isGuid } from './guid.js';

/** What a client needs to know to authenticate. */
export interface ClientSettings {
  /** The mechanisms to try, in order. */
  readonly mechanisms: readonly AuthMechanism[];
  /** This process's user, on a platform that has numeric ones. */
  readonly uid: number | undefined;
  /** Whether to ask for descriptor passing. */
  readonly unixFds: boolean;
  /** The identity that the address promised. */
  readonly guid?: string | undefined;
  /** The secret that a `nonce-tcp:` server expects before anything else. */
  readonly nonce?: Uint8Array | undefined;
  /** Answers a DBUS_COOKIE_SHA1 challenge, or throws the reason why it cannot. */
  readonly answerCookie: (challenge: string) => string;
}

interface Attempt {
  readonly mechanism: AuthMechanism;
  /** The initial response. An empty one cannot be written on the AUTH line, so the server asks for it. */
  readonly identity: string;
}

/** The client's state machine, with the states of the specification. */
export class SaslClient extends Conversation {
  readonly #settings: ClientSettings;
  readonly #failures = new Map<AuthMechanism, string>();
  #untried: Attempt[];
  #attempt!: Attempt;
  #state: 'data' | 'ok' | 'reject' | 'agree' = 'ok';
  #offered = '';
  #guid = '';

  constructor(settings: ClientSettings) {
    super();
    this.#settings = settings;
    this.#untried = settings.mechanisms.flatMap((mechanism) => attemptsOf(mechanism, settings.uid));
    if (settings.nonce) this.sendBytes(settings.nonce);
    this.sendBytes(Uint8Array.of(0));
    this.#tryNext();
  }

  override get refusal(): string | undefined {
    if (this.#failures.size === 0 || this.#state === 'agree') return undefined;
    const tried = Array.from(this.#failures, ([mechanism, reason]) => `${mechanism} ${reason}`).join('; ');
    const offered = this.#offered ? `the server offers ${quote(this.#offered)}` : 'the server offers no mechanism';
    return `authentication failed: ${tried} (${offered})`;
  }

  protected override receive(command: string, argument: string): void {
    const state = this.#state;
    if (state === 'agree' && (command === 'AGREE_UNIX_FD' || command === 'ERROR')) this.#begin(command !== 'ERROR');
    else if (state !== 'agree' && command === 'REJECTED') this.#rejected(argument);
    else if (state === 'agree' || state === 'reject') {
      throw new ZbusError('AUTH_FAILED', `the server sent ${quote(command)} out of turn`);
    } else if (command === 'OK') this.#accepted(argument);
    else if (command === 'DATA' && state === 'data') this.#challenged(argument);
    else if (command === 'DATA') this.#cancel('got a challenge that it does not have');
    else if (command === 'ERROR') this.#cancel(`got the error ${quote(argument)}`);
    else this.send('ERROR', 'Unknown command');
  }

  #tryNext(): void {
    const attempt = this.#untried.shift();
    if (!attempt) throw new ZbusError('AUTH_FAILED', this.refusal ?? 'there is no mechanism to try');
    this.#attempt = attempt;
    const { mechanism, identity } = attempt;
    this.#state = mechanism === 'DBUS_COOKIE_SHA1' || identity === '' ? 'data' : 'ok';
    this.send('AUTH', identity ? `${mechanism} ${toHex(identity)}` : mechanism);
  }

  #rejected(offered: string): void {
    if (this.#state !== 'reject') this.#failures.set(this.#attempt.mechanism, 'was rejected');
    if (offered) {
      this.#offered = offered;
      const names = offered.split(' ');
      this.#untried = this.#untried.filter(({ mechanism }) => names.includes(mechanism));
    }
    this.#tryNext();
  }

  #challenged(hex: string): void {
    const challenge = fromHex(hex);
    if (challenge === undefined) {
      this.#cancel('got a challenge that is not hex');
      return;
    }
    try {
      const response = this.#attempt.mechanism === 'DBUS_COOKIE_SHA1' ? this.#settings.answerCookie(challenge) : '';
      this.send('DATA', toHex(response));
      this.#state = 'ok';
    } catch (error) {
      // The reason names local files, so it goes into our error and not to the server.
      this.#cancel(`failed, because ${(error as Error).message}`);
    }
  }

  #cancel(reason: string): void {
    this.#failures.set(this.#attempt.mechanism, reason);
    this.send('CANCEL');
    this.#state = 'reject';
  }

  #accepted(guid: string): void {
    if (!isGuid(guid)) throw new ZbusError('AUTH_FAILED', `the server's GUID ${quote(guid)} is not 32 hex digits`);
    this.#guid = guid.toLowerCase();
    const expected = this.#settings.guid;
    if (expected !== undefined && expected !== this.#guid) {
      throw new ZbusError('AUTH_FAILED', `the server's GUID is ${this.#guid}, but the address asks for ${expected}`);
    }
    if (this.#settings.unixFds) {
      this.send('NEGOTIATE_UNIX_FD');
      this.#state = 'agree';
    } else this.#begin(false);
  }

  #begin(unixFds: boolean): void {
    this.send('BEGIN');
    this.agreement = { guid: this.#guid, unixFds, mechanism: this.#attempt.mechanism };
  }
}

function attemptsOf(mechanism: AuthMechanism, uid: number | undefined): Attempt[] {
  if (mechanism === 'ANONYMOUS') return [{ mechanism, identity: 'zbus' }];
  const unnamed = { mechanism, identity: '' };
  if (uid === undefined) return [unnamed];
  const named = { mechanism, identity: String(uid) };
  // Across a user namespace or a forwarder the server knows us by another number. With no identity, it uses that one.
  return mechanism === 'EXTERNAL' ? [named, unnamed] : [named];
}
