import { z } from 'zod';
import { msg } from '@/lib/i18n/message';
import { refuseAsMissing } from '../platform/access';
import { audit } from '../platform/audit';
import type { Actor } from '../platform/identity/actor';
import { attempt } from '../auth/attempt';
import { auth, recordNewPassword } from '../platform/identity/better-auth';
import { newPasswordInput, passwordInput } from '../auth/sign-in';
import { nameInput } from '../auth/sign-up';
import { db } from '../platform/db';

export const renameInput = z.strictObject({ name: nameInput });
export const changePasswordInput = z.strictObject({ password: passwordInput, newPassword: newPasswordInput });

export function rename(actor: Actor, { name }: z.output<typeof renameInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    await tx.user.update({ where: { id: actor.userId }, data: { name } });
    // The log shows a user's present name, so an employee's earlier one is kept.
    const more = actor.role === 'customer' ? {} : { details: { before: actor.name, after: name } };
    await audit(tx, actor, msg('server.audit.renamed'), ['user', actor.userId], more);
  });
}

/** Signs every other device out. */
export async function changePassword(
  headers: Headers,
  actor: Actor,
  { password: currentPassword, newPassword }: z.output<typeof changePasswordInput>,
): Promise<void> {
  const body = { currentPassword, newPassword, revokeOtherSessions: true };
  await attempt(headers, actor.email, () => auth().api.changePassword({ headers, body }));
  await recordNewPassword(actor.userId, msg('server.audit.passwordChanged'));
}

export function endSession(actor: Actor, { id }: { id: string }): Promise<void> {
  return db.$transaction(async (tx) => {
    const { count } = await tx.session.deleteMany({ where: { id, userId: actor.userId } });
    if (count === 0) refuseAsMissing();
    await audit(tx, actor, msg('server.audit.sessionEnded'), ['user', actor.userId]);
  });
}
