import {
  createCipheriv,
  createDecipheriv,
  createDiffieHellman,
  type DiffieHellman,
  hkdfSync,
  randomBytes,
} from 'node:crypto';
import { type Connection, Variant } from '@x/zbus';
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

/** Makes this side's key pair. The runtime tests the prime each time, so a keyring keeps its pair for all its sessions. */
export function generateKeyPair(): DiffieHellman {
  const pair = createDiffieHellman(Buffer.from(PRIME, 'hex'), 2);
  pair.generateKeys();
  return pair;
}

function deriveKey(pair: DiffieHellman, theirs: Variant): Uint8Array {
  let shared: Buffer;
  try {
    shared = pair.computeSecret(theirs.as('ay'));
  } catch {
    throw new ServiceError('BAD_SECRET', 'the keyring answered with a public key that is not valid');
  }
  // Both sides hash the shared number at the full length of the prime, with its leading zeros.
  const padded = Buffer.concat([Buffer.alloc(PRIME.length / 2 - shared.length), shared]);
  return new Uint8Array(hkdfSync('sha256', padded, '', '', 16));
}

/** An open session of the Secret Service. Disposing of it closes it. */
export interface EncryptedSession extends AsyncDisposable {
  readonly path: string;
  encrypt(bytes: Uint8Array, contentType: string): Secret;
  decrypt(secret: Secret): Uint8Array;
}

/** Opens an encrypted session. A service that cannot encrypt fails it: there is no falling back to `plain`. */
export async function openSession(
  connection: Connection,
  pair: DiffieHellman,
  signal: AbortSignal | undefined,
): Promise<EncryptedSession> {
  // The reply is awaited so that the session is gone when an operation returns, but not from a service that hangs.
  const close = (path: string): Promise<void> =>
    cleanUp(
      connection.proxy(Session, { path }).close(signal?.aborted ? CLEAN_UP : { noAutoStart: true, timeoutMs: 1000 }),
    );
  const input = new Variant('ay', pair.getPublicKey());
  const { output, session: path } = await creating(
    () => connection.proxy(Service).openSession({ algorithm: ALGORITHM, input }),
    signal,
    ({ session }) => close(session),
  );
  let key: Uint8Array;
  try {
    key = deriveKey(pair, output);
  } catch (error) {
    await close(path);
    throw error;
  }
  return {
    path,
    encrypt(bytes, contentType) {
      const parameters = randomBytes(16);
      const cipher = createCipheriv(CIPHER, key, parameters);
      return { session: path, parameters, value: Buffer.concat([cipher.update(bytes), cipher.final()]), contentType };
    },
    decrypt({ parameters, value }) {
      try {
        const decipher = createDecipheriv(CIPHER, key, parameters);
        // Not `Buffer.concat`, which would put the secret in memory that other buffers share.
        return Uint8Array.from([...decipher.update(value), ...decipher.final()]);
      } catch {
        throw new ServiceError('BAD_SECRET', 'the secret that the keyring sent cannot be decrypted');
      }
    },
    [Symbol.asyncDispose]: () => close(path),
  };
}
