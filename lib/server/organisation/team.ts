import { z } from 'zod';
import { emailInput, idInput } from '@/lib/core/form-input';
import { refuse } from '@/lib/core/refusal';
import type { Locale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { found, visible } from '../access';
import { audit } from '../audit';
import type { Actor } from '../auth/actor';
import { limitHourly } from '../auth/attempt';
import { db, lock, type Tx } from '../db';
import { invite } from '../invitations/invite';
import { listPeople, type People } from '../invitations/list-people';

type Member = Actor<'customer'>;

export const inviteeInput = z.strictObject({ email: emailInput });
export const setOwnerInput = z.strictObject({ id: idInput, isOwner: z.boolean() });

export function listTeam(actor: Member): Promise<People> {
  return listPeople(visible.colleagues(actor), visible.invitations(actor));
}

export async function inviteColleague(
  actor: Member,
  { email }: { email: string },
  locale: Locale,
): Promise<{ link: string }> {
  const { organisationId } = actor;
  await limitHourly(`invitations ${organisationId}`);
  return db.$transaction(async (tx) => {
    const { name } = await tx.organisation.findUniqueOrThrow({ where: { id: organisationId } });
    return invite(tx, actor, { role: 'customer', email, organisationId }, { host: name, locale });
  });
}

export function requireOwner(actor: Member): void {
  if (!actor.isOwner) refuse(msg('auth.refusal.ownersOnly'), undefined, 403);
}

/** Changes one member, unless that would leave the organisation with no owner. */
function changeMember(actor: Member, id: string, change: (tx: Tx) => Promise<void>): Promise<void> {
  return db.$transaction(async (tx) => {
    await lock(tx, `team ${actor.organisationId}`);
    found(await tx.user.findFirst({ where: { id, ...visible.colleagues(actor) } }));
    await change(tx);
    const owners = await tx.user.count({ where: { ...visible.colleagues(actor), isOwner: true } });
    if (owners === 0) refuse(msg('auth.refusal.lastOwner'), undefined, 409);
  });
}

/** Deletes the user. An owner may remove anyone, and anyone themselves. */
export async function removeMember(actor: Member, { id }: { id: string }): Promise<void> {
  if (id !== actor.userId) requireOwner(actor);
  await changeMember(actor, id, async (tx) => {
    await tx.user.delete({ where: { id } });
    await audit(tx, actor, msg('server.audit.memberRemoved'), ['user', id]);
  });
}

export async function setOwner(actor: Member, { id, isOwner }: z.output<typeof setOwnerInput>): Promise<void> {
  requireOwner(actor);
  await changeMember(actor, id, async (tx) => {
    await tx.user.update({ where: { id }, data: { isOwner } });
    await audit(tx, actor, msg(isOwner ? 'server.audit.ownerAdded' : 'server.audit.ownerRemoved'), ['user', id]);
  });
}
