import { JsonStream } from './json-stream.js';

const FIELD_START = '"":';

/** The JSON of anything by way of {@link JsonStream}, or `undefined` for an absent value. It continues the trail. */
export function generalJson(value: unknown): string | undefined {
  let json: string | undefined;
  const keep = (chunk: string): void => {
    json = chunk.slice(FIELD_START.length);
  };
  const target = new JsonStream(keep, { chunkSize: Infinity });
  // As a field, so that an absent value writes nothing and can be told from null.
  target.recordValueBegin(undefined, '');
  target.value(value);
  target.flush();
  return json;
}
