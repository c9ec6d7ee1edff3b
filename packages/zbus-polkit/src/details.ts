import { type Schema, t } from '@x/zbus';

/** Text by key: the `a{ss}` of polkit's details and annotations. */
export type Details = Readonly<Record<string, string>>;

export const detailsSchema: Schema<Details> = t.custom(t.map(t.text, t.text), {
  encode: (details: Details) => (details instanceof Map ? details : new Map(Object.entries(details))),
  decode: (entries): Details => Object.fromEntries(entries),
});
