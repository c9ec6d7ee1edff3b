import { type Schema, t } from '@x/zbus';
import { nativeSchemas as z } from '@x/zvariant/wire';
import { kindedSchema } from './kinded.js';

/** Whom a user can authenticate as. */
export type Identity =
  | {
      /** One user. */
      readonly kind: 'unix-user';
      /** The user's number. */
      readonly uid: number;
    }
  | {
      /** Any member of a group. */
      readonly kind: 'unix-group';
      /** The group's number. */
      readonly gid: number;
    }
  | {
      /** Any member of a netgroup. */
      readonly kind: 'unix-netgroup';
      /** The netgroup's name. */
      readonly name: string;
    };

export const identitySchema: Schema<Identity> = kindedSchema<Identity>('an identity', {
  'unix-user': z.dict({ uid: t.u32 }),
  'unix-group': z.dict({ gid: t.u32 }),
  'unix-netgroup': z.dict({ name: t.text }),
});
