import {
  createCipheriv,
  createDecipheriv,
  createDiffieHellman,
  type DiffieHellman,
  hkdfSync,
  randomBytes,
} from 'node:crypto';
import { type Connection, DBusError, Variant } from '@x/zbus';
import { CLEAN_UP, cleanUp, creating } from '../completion.js';
import { ServiceError } from '../error.js';
import { type Secret, Service, Session } from './secret-service.js';

const ALGORITHM = 'dh-ietf1024-sha256-aes128-cbc-pkcs7';
const CIPHER = 'aes-128-cbc';

// The second Oakley group of RFC 2409. It is spelled out because not every runtime's crypto knows it as `modp2`.
const PRIME =
  'ffffffffffffffffc90fdaa22168c234c4c6628b80dc1cd129024e088a67cc74020bbea63b139b22514a08798e3404dd' +
  'ef9519b3cd3a431b302b0a6df25f14374fe1356d6d51c245e485b576625e7ec6f44c42e9a637ed6b0bff5cb6f406b7ed' +
  'ee386bfb5a899fa5ae9f24117c4b1fe649286651ece65381ffffffffffffffff';

const KEY_LENGTH = 128;

const atFullLength = (number: Uint8Array): Buffer => Buffer.concat([Buffer.alloc(KEY_LENGTH - number.length), number]);

/** Makes this side's key pair. The runtime tests the prime each time, so a keyring keeps its pair for all its sessions. */
export function generateKeyPair(): DiffieHellman {
  const pair = createDiffieHellman(Buffer.from(PRIME, 'hex'), 2);
  pair.generateKeys();
  // KWallet reads a key as a signed number, and may drop a first byte of 0xff as a mere sign.
  return atFullLength(pair.getPublicKey())[0] === 0xff ? generateKeyPair() : pair;
}

function sharedNumber(pair: DiffieHellman, theirs: Variant): Buffer {
  try {
    return atFullLength(pair.computeSecret(theirs.as('ay')));
  } catch {
    throw new ServiceError('BAD_SECRET', 'the keyring answered with a public key that is not valid');
  }
}

/** An open session of the Secret Service. Disposing of it closes it. */
export interface OpenSession extends AsyncDisposable {
  readonly path: string;
  pack(bytes: Uint8Array, contentType: string): Secret;
  unpack(secret: Secret): Uint8Array;
}

/** What a keyring opens its sessions with. */
export interface SessionTerms {
  readonly pair: DiffieHellman;
  readonly allowPlain: boolean;
}

async function openWith(connection: Connection, args: { algorithm: string; input: Variant }, signal?: AbortSignal) {
  // The reply is awaited so that the session is gone when an operation returns, but not from a service that hangs.
  const close = (path: string): Promise<void> =>
    cleanUp(
      connection.proxy(Session, { path }).close(signal?.aborted ? CLEAN_UP : { noAutoStart: true, timeoutMs: 1000 }),
    );
  const { output, session: path } = await creating(
    () => connection.proxy(Service).openSession(args),
    signal,
    ({ session }) => close(session),
  );
  return { output, path, close: () => close(path) };
}

async function openEncrypted(connection: Connection, pair: DiffieHellman, signal?: AbortSignal): Promise<OpenSession> {
  // KWallet refuses a public key that is shorter than the prime.
  const input = new Variant('ay', atFullLength(pair.getPublicKey()));
  for (let attempt = 1; ; attempt++) {
    const { output, path, close } = await openWith(connection, { algorithm: ALGORITHM, input }, signal);
    let shared: Buffer;
    try {
      shared = sharedNumber(pair, output);
    } catch (error) {
      await close();
      throw error;
    }
    // KWallet before 6.25 hashes the shared number without its leading zeros, and other services with them. The next
    // session has another number. Eight in a row are no chance, so that service is taken to keep its zeros.
    if (shared[0] === 0 && attempt < 8) {
      await close();
      continue;
    }
    const key = new Uint8Array(hkdfSync('sha256', shared, '', '', 16));
    return {
      path,
      pack(bytes, contentType) {
        const parameters = randomBytes(16);
        const cipher = createCipheriv(CIPHER, key, parameters);
        return { session: path, parameters, value: Buffer.concat([cipher.update(bytes), cipher.final()]), contentType };
      },
      unpack({ parameters, value }) {
        try {
          const decipher = createDecipheriv(CIPHER, key, parameters);
          // Not `Buffer.concat`, which would put the secret in memory that other buffers share.
          return Uint8Array.from([...decipher.update(value), ...decipher.final()]);
        } catch {
          throw new ServiceError('BAD_SECRET', 'the secret that the keyring sent cannot be decrypted');
        }
      },
      [Symbol.asyncDispose]: close,
    };
  }
}

async function openPlain(connection: Connection, signal?: AbortSignal): Promise<OpenSession> {
  const { path, close } = await openWith(connection, { algorithm: 'plain', input: new Variant('s', '') }, signal);
  return {
    path,
    pack: (value, contentType) => ({ session: path, parameters: new Uint8Array(), value, contentType }),
    unpack: ({ value }) => Uint8Array.from(value),
    [Symbol.asyncDispose]: close,
  };
}

/** Opens an encrypted session, or a plain one if the service cannot encrypt and the terms allow it. */
export async function openSession(
  connection: Connection,
  { pair, allowPlain }: SessionTerms,
  signal: AbortSignal | undefined,
): Promise<OpenSession> {
  try {
    return await openEncrypted(connection, pair, signal);
  } catch (error) {
    // The specification says NotSupported. KWallet without its OpenSSL plugin says InvalidArgs.
    if (!(error instanceof DBusError && /\.(NotSupported|InvalidArgs)$/.test(error.errorName))) throw error;
    if (allowPlain) return openPlain(connection, signal);
    throw new ServiceError(
      'NO_ENCRYPTION',
      `the keyring cannot encrypt secrets on the bus (${error.message}). To send them unencrypted, open it with { allowPlain: true }.`,
      { cause: error },
    );
  }
}
