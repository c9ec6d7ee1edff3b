import type { CallContext, Connection } from '@x/zbus';
import { Authority, type AuthorizationResult, authorize, processSubject, type Subject } from '@x/zbus-polkit';
import { expectTypeOf, test } from 'vitest';

declare const connection: Connection;
declare const call: CallContext | undefined;
const authority = connection.proxy(Authority);
const request = { subject: processSubject(), actionId: 'a.b', details: {}, cancellationId: '' };

test('results, subjects and flags are typed', async () => {
  expectTypeOf(await authority.checkAuthorization({ ...request, flags: [] })).toEqualTypeOf<AuthorizationResult>();
  const [first] = await authority.enumerateTemporaryAuthorizations(request);
  expectTypeOf(first!.subject).toEqualTypeOf<Subject>();
  expectTypeOf(await authority.$properties.backendFeatures.get()).toEqualTypeOf<'temporaryAuthorization'[]>();
  // @ts-expect-error: there is no such flag
  authority.checkAuthorization({ ...request, flags: ['interactive'] });
  // @ts-expect-error: a pid alone is no subject
  authority.checkAuthorization({ ...request, flags: [], subject: { kind: 'unix-process', pid: 1 } });
});

test("a peer's credentials make a subject, and the guard needs a call", () => {
  expectTypeOf(processSubject(connection.peerCredentials())).toExtend<Subject>();
  // @ts-expect-error: a getter that is read for a signal has no call
  authorize(call, 'a.b');
});
