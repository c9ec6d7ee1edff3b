import { type Schema, t } from '@x/sval';
import { annotationOf, weighed } from '../schema/annotation.js';
import { type DataFormat, escapeVariant, noDescriptors, unescapeVariant } from './any.js';
import { carriedAs } from './rewrite.js';

/** What carries a descriptor or a variant in a format that has neither. `data` makes its schema of any value. */
export function leafCarrier(schema: Schema, format: DataFormat, data: () => Schema): Schema | undefined {
  const signature = annotationOf(schema, 'leaf')?.signature;
  if (signature === 'h') return carriedAs(t.i32, noDescriptors, noDescriptors);
  if (signature !== 'v') return undefined;
  const fields = t.record({ signature: t.text, value: data() });
  return weighed(carriedAs(fields, (input) => escapeVariant(input, format), unescapeVariant));
}
