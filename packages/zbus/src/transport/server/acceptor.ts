import type { BaseTransport } from '../base-transport.js';

/** A listening socket. It knows nothing of D-Bus. */
export interface Acceptor {
  /** Where a client connects to, without the `guid`. */
  readonly address: string;
  /** The secret that each client must send first. */
  readonly nonce?: Uint8Array | undefined;
  /** Stops or resumes taking clients from the kernel's backlog. `node:net` cannot, and ignores it. */
  setAccepting(accepting: boolean): void;
  ref(): void;
  unref(): void;
  /** Stops listening and removes its files. Clients that it has handed over are not touched. Call it once. */
  close(): void;
}

/** What an acceptor reports to, never before the event loop's next turn. */
export interface AcceptorEvents {
  client(transport: BaseTransport): void;
  /** A client could not be taken, as when the process is out of descriptors. Listening goes on. */
  failed(error: unknown): void;
}
