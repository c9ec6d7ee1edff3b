import { type Schema, t } from '@x/zbus';
import { type Details, detailsSchema } from './details.js';

/**
 * What an action asks of a subject where no rule says otherwise, in the words of a `.policy` file. `self` is the
 * subject's own password, `admin` an administrator's, and `keep` remembers the answer for a few minutes.
 */
export type ImplicitAuthorization = 'no' | 'auth_self' | 'auth_admin' | 'auth_self_keep' | 'auth_admin_keep' | 'yes';

/** An action that a `.policy` file declares. Text that the file leaves out is empty. */
export interface ActionDescription {
  /** The action's name, such as `org.freedesktop.login1.reboot`. */
  readonly actionId: string;
  /** What it does, in the locale that was asked for. */
  readonly description: string;
  /** What the password dialog says, in that locale. */
  readonly message: string;
  /** Who provides it. */
  readonly vendorName: string;
  /** Where to read about it. */
  readonly vendorUrl: string;
  /** Its icon, by its name in the icon theme. */
  readonly iconName: string;
  /** The default for a subject that is in no local session. */
  readonly implicitAny: ImplicitAuthorization;
  /** The default in a local session that is in the background. */
  readonly implicitInactive: ImplicitAuthorization;
  /** The default in the local session that is in the foreground. */
  readonly implicitActive: ImplicitAuthorization;
  /** Its annotations, such as `org.freedesktop.policykit.imply`. */
  readonly annotations: Details;
}

const implicit = t.enum(['no', 'auth_self', 'auth_admin', 'auth_self_keep', 'auth_admin_keep', 'yes']);

export const actionSchema: Schema<ActionDescription> = t.record({
  actionId: t.text,
  description: t.text,
  message: t.text,
  vendorName: t.text,
  vendorUrl: t.text,
  iconName: t.text,
  implicitAny: implicit,
  implicitInactive: implicit,
  implicitActive: implicit,
  annotations: detailsSchema,
});
