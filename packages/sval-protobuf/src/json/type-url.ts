import { ProtobufError } from '@x/anybuf';
import type { Schema } from '@x/sval';
import { schemaOfUrl } from '../reflect/any-type.js';
import type { TypeIndex } from '../reflect/registry.js';

/** The message that the `@type` of an `Any` names. */
export function requireType(index: TypeIndex, typeUrl: string): Schema {
  const isUrl = typeUrl.includes('/');
  const schema = isUrl ? schemaOfUrl(index, typeUrl) : undefined;
  if (schema !== undefined) return schema;
  const fault = isUrl ? 'not in the registry. Pass a registry that has it' : 'no type URL, because it has no slash';
  throw new ProtobufError('INVALID_VALUE', `the Any holds ${JSON.stringify(typeUrl.slice(0, 200))}, which is ${fault}`);
}
