import type { Stream } from '../stream/stream.js';
import { Index, tags } from '../stream/tag.js';

const NONE_INDEX = /* @__PURE__ */ Object.freeze(Index.offset(0));
const SOME_INDEX = /* @__PURE__ */ Object.freeze(Index.offset(1));

/** Streams an absent value. */
export function streamNone(stream: Stream): void {
  stream.tag(tags.none, 'None', NONE_INDEX);
}

/** Streams a present option, around whatever `streamInner` streams. */
export function streamSome(stream: Stream, streamInner: () => void): void {
  stream.taggedBegin(tags.some, 'Some', SOME_INDEX);
  streamInner();
  stream.taggedEnd(tags.some, 'Some', SOME_INDEX);
}
