import { ZbusError } from '../errors/zbus-error.js';
import { type AuthMechanism, Conversation, fromHex, quote, splitWord } from './conversation.js';

/** What a server knows about a client that it is willing to admit. */
export interface ServerSettings {
  readonly guid: string;
  /** The client's user according to the kernel. EXTERNAL is offered only when it is known. */
  readonly uid: number | undefined;
  /** Whether to offer ANONYMOUS. */
  readonly anonymous: boolean;
  /** Whether to agree to descriptor passing. */
  readonly unixFds: boolean;
  /** The secret that a `nonce-tcp:` client must send before anything else. */
  readonly nonce?: Uint8Array | undefined;
}

/** The server's state machine, with the states of the specification. */
export class SaslServer extends Conversation {
  readonly #settings: ServerSettings;
  readonly #offered: AuthMechanism[] = [];
  #state: 'nonce' | 'nul' | 'auth' | 'data' | 'begin';
  #mechanism: AuthMechanism = 'EXTERNAL';
  #unixFds = false;
  #nonceRead = 0;
  #nonceDifference = 0;
  #refusal: string | undefined;

  constructor(settings: ServerSettings) {
    super();
    this.#settings = settings;
    this.#state = settings.nonce ? 'nonce' : 'nul';
    if (settings.uid !== undefined) this.#offered.push('EXTERNAL');
    if (settings.anonymous) this.#offered.push('ANONYMOUS');
  }

  override get refusal(): string | undefined {
    return this.#refusal;
  }

  protected override consume(byte: number): void {
    if (this.#state === 'nonce') this.#consumeNonce(byte, this.#settings.nonce!);
    else if (this.#state !== 'nul') super.consume(byte);
    else if (byte === 0) this.#state = 'auth';
    else throw new ZbusError('AUTH_FAILED', 'the client did not start with a NUL byte; is it D-Bus?');
  }

  protected override receive(command: string, argument: string): void {
    const state = this.#state;
    if (command === 'BEGIN') {
      if (state !== 'begin') throw new ZbusError('AUTH_FAILED', 'the client sent BEGIN before it was authenticated');
      this.agreement = { guid: this.#settings.guid, unixFds: this.#unixFds, mechanism: this.#mechanism };
    } else if (command === 'AUTH' && state === 'auth') this.#start(...splitWord(argument));
    else if (command === 'DATA' && state === 'data') this.#verify(argument);
    else if (command === 'ERROR' || (command === 'CANCEL' && state !== 'auth')) this.#reject(this.#refusal);
    else if (command === 'NEGOTIATE_UNIX_FD' && state === 'begin') {
      this.#unixFds = this.#settings.unixFds;
      this.send(this.#unixFds ? 'AGREE_UNIX_FD' : 'ERROR This transport cannot pass descriptors');
    } else this.send('ERROR', 'Unknown command, or not allowed now');
  }

  // The verdict waits for the last byte, or a client could guess the nonce one byte at a time.
  #consumeNonce(byte: number, nonce: Uint8Array): void {
    this.#nonceDifference |= byte ^ nonce[this.#nonceRead++]!;
    if (this.#nonceRead < nonce.length) return;
    if (this.#nonceDifference !== 0) throw new ZbusError('AUTH_FAILED', 'the client sent the wrong nonce');
    this.#state = 'nul';
  }

  #start(name: string, response: string): void {
    const mechanism = this.#offered.find((offered) => offered === name);
    if (!mechanism) {
      this.#reject(name ? `the client asked for ${quote(name)}, which is not offered` : this.#refusal);
      return;
    }
    this.#mechanism = mechanism;
    if (response === '' && mechanism === 'EXTERNAL') {
      this.send('DATA');
      this.#state = 'data';
    } else this.#verify(response);
  }

  #verify(hex: string): void {
    const claim = fromHex(hex);
    const { uid, guid } = this.#settings;
    if (claim === undefined) this.#reject("the client's response is not hex");
    else if (this.#mechanism === 'EXTERNAL' && claim !== '' && claim !== String(uid)) {
      this.#reject(`the client claims to be user ${quote(claim)}, but the kernel says ${uid}`);
    } else {
      this.#refusal = undefined;
      this.send('OK', guid);
      this.#state = 'begin';
    }
  }

  #reject(reason: string | undefined): void {
    this.#refusal = reason;
    this.#unixFds = false;
    this.#state = 'auth';
    this.send('REJECTED', this.#offered.join(' '));
  }
}
