import { z } from 'zod';
import type { User } from '@/generated/prisma/client';
import { emailInput, idInput } from '@/lib/core/form-input';
import { refuse } from '@/lib/core/refusal';
import type { Locale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { found, refuseAsMissing } from '../platform/access';
import { audit } from '../platform/audit';
import type { Actor } from '../platform/identity/actor';
import { db, lock, type Tx } from '../platform/db';
import { invite, type Invited } from '../auth/invitations/invite';
import { listPeople, type People } from '../auth/invitations/list-people';

type Admin = Actor<'admin'>;

const employeeRole = z.enum(['staff', 'support']);
export const inviteEmployeeInput = z.strictObject({ operatorId: idInput, role: employeeRole, email: emailInput });
export const setEnabledInput = z.strictObject({ id: idInput, enabled: z.boolean() });
export const setRoleInput = z.strictObject({ id: idInput, role: employeeRole });

export function listAdministrators(): Promise<People> {
  return listPeople({ role: 'admin' }, { role: 'admin' });
}

export function inviteEmployee(
  actor: Admin,
  place: z.output<typeof inviteEmployeeInput>,
  locale: Locale,
): Promise<Invited> {
  return db.$transaction(async (tx) => {
    const { name } = found(await tx.operator.findUnique({ where: { id: place.operatorId } }));
    return invite(tx, actor, place, { host: name, locale });
  });
}

export function inviteAdministrator(actor: Admin, { email }: { email: string }, locale: Locale): Promise<Invited> {
  return db.$transaction((tx) => invite(tx, actor, { role: 'admin', email }, { host: 'Sadzobník', locale }));
}

/** Customers are not an administrator's to manage, and nor is their own account. */
async function managed(tx: Tx, actor: Admin, id: string): Promise<User> {
  if (id === actor.userId) refuse(msg('admin.notYourself'));
  return found(await tx.user.findFirst({ where: { id, role: { not: 'customer' } } }));
}

export function setEnabled(actor: Admin, { id, enabled }: z.output<typeof setEnabledInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    // Two administrators who switch each other off at once must not both succeed.
    await lock(tx, 'administrators');
    found(await tx.user.findFirst({ where: { id: actor.userId, disabledAt: null } }));
    const { email, operatorId } = await managed(tx, actor, id);
    const data = enabled
      ? { disabledAt: null }
      : { disabledAt: new Date(), sessions: { deleteMany: {} }, invitations: { deleteMany: {} } };
    await tx.user.update({ where: { id }, data });
    const what = msg(enabled ? 'admin.audit.enabled' : 'admin.audit.disabled', { email });
    await audit(tx, actor, what, ['user', id], { operatorId });
  });
}

export function setRole(actor: Admin, { id, role }: z.output<typeof setRoleInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    const { email, operatorId, role: present } = await managed(tx, actor, id);
    if (present === 'admin') refuseAsMissing();
    // An agent may not invite, and still knows the links sent as staff.
    await tx.user.update({
      where: { id },
      data: { role, ...(role === 'support' && { invitations: { deleteMany: {} } }) },
    });
    await audit(tx, actor, msg('admin.audit.role', { email, role }), ['user', id], { operatorId });
  });
}

/** For someone who has lost both the authenticator and the backup codes. */
export function resetTwoFactor(actor: Admin, { id }: { id: string }): Promise<void> {
  return db.$transaction(async (tx) => {
    const { email, operatorId } = await managed(tx, actor, id);
    await tx.user.update({
      where: { id },
      data: { twoFactorEnabled: false, twoFactors: { deleteMany: {} }, sessions: { deleteMany: {} } },
    });
    await audit(tx, actor, msg('admin.audit.twoFactorReset', { email }), ['user', id], { operatorId });
  });
}
