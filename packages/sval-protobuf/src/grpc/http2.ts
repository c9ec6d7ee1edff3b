import type { Status } from './status.js';

// grpc-js loses data at the end of a stream in several ways, and its public API offers no remedy. So this file, and no
// other, reaches for the layers under a call. Where it does not find them, the call behaves as grpc-js has it.

interface Session {
  ping(answered: () => void): unknown;
}

/** An `Http2Stream` of Node. */
interface Http2Stream {
  readonly session: Session | undefined;
  readonly closed: boolean;
  end(): unknown;
  once(event: 'trailers', listener: () => void): unknown;
  prependOnceListener(event: 'trailers', listener: (trailers: Record<string, unknown>) => void): unknown;
}

/** A layer of a call. It has only some of these. */
interface Layer {
  readonly call?: Layer;
  readonly nextCall?: Layer;
  readonly child?: Layer | null;
  readonly underlyingCalls?: readonly Layer[];
  /** In the lowest layer of a client, of which there is one for each attempt. */
  readonly http2Stream?: Http2Stream;
  /** In the lowest layer of a server. */
  readonly stream?: Http2Stream;
  readonly listener?: { onReceiveStatus?(status: Status): void };
  cancelWithStatus?(code: number, details: string): void;
  sendMessageWithContext?(): void;
  getStatus?(): Status;
}

/** The lowest layers that a call has so far. */
function lowestOf(layer: Layer): Layer[] {
  const next = layer.nextCall ?? layer.call ?? layer.child;
  return (next ? [next] : layer.underlyingCalls)?.flatMap(lowestOf) ?? [layer];
}

/**
 * Makes a client's call that has just started reset its stream when it is cancelled, by whatever cause, and do nothing
 * else. Node would first end the requests, so that half an upload would look complete to the server.
 */
export function cancelWithoutEnding(call: object): void {
  const [layer] = lowestOf(call);
  const cancel = layer?.cancelWithStatus;
  if (cancel === undefined) return;
  layer!.cancelWithStatus = (code, details) => {
    for (const { http2Stream } of lowestOf(layer!)) if (http2Stream) http2Stream.end = () => http2Stream;
    cancel.call(layer, code, details);
  };
}

/**
 * Makes a client's call that has received its headers deliver every response before its status. grpc-js discards the
 * unread responses unless the status is `OK`, so its lowest layer is told that, and the layers above get the real one.
 */
export function keepResponses(call: object): void {
  for (const layer of lowestOf(call)) {
    const { http2Stream, listener } = layer;
    const report = listener?.onReceiveStatus;
    if (http2Stream === undefined || report === undefined || layer.getStatus === undefined) continue;
    let code = 0;
    http2Stream.prependOnceListener('trailers', (trailers) => {
      // A request that is written after the trailers would fail the call, and discard the responses too.
      layer.sendMessageWithContext = () => {};
      code = Number(trailers['grpc-status']);
      if (code > 0) trailers['grpc-status'] = '0';
    });
    http2Stream.once('trailers', () => {
      const failure = { ...layer.getStatus!(), code };
      if (code > 0) listener!.onReceiveStatus = () => report.call(listener, failure);
    });
  }
}

/** For each connection that has a ping under way, those who wait for the next. Node allows only ten at a time. */
const waiting = /* @__PURE__ */ new WeakMap<Session, (() => void)[]>();

function ping(session: Session, listeners: readonly (() => void)[]): void {
  const next: (() => void)[] = [];
  waiting.set(session, next);
  const answered = (): void => {
    waiting.delete(session);
    for (const listener of listeners) listener();
    if (next.length > 0) ping(session, next);
  };
  try {
    session.ping(answered);
  } catch {
    // The connection is gone.
    answered();
  }
}

/**
 * Calls `confirmed` if the end of a server's requests was meant, since grpc-js also reports one for a stream that was
 * reset. A client that uses grpc-js even sends the end before its reset, which then comes before the answer to a ping.
 */
export function confirmEnd(call: object, userAgent: string, confirmed: () => void): void {
  const stream = lowestOf(call)[0]?.stream;
  const session = stream?.session;
  const check = (): void => {
    if (!stream?.closed) confirmed();
  };
  if (session === undefined || !userAgent.includes('grpc-node')) check();
  else if (!waiting.get(session)?.push(check)) ping(session, [check]);
}
