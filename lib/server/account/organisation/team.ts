import { z } from 'zod';
import { emailInput, idInput } from '@/lib/core/form-input';
import { refuse } from '@/lib/core/refusal';
import type { Locale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { found, visible } from '../../platform/access';
import { audit } from '../../platform/audit';
import type { Actor } from '../../platform/identity/actor';
import { limitHourly } from '../../auth/attempt';
import { db, lock, type Tx } from '../../platform/db';
import { invite, type Invited } from '../../auth/invitations/invite';
import { listPeople, type People } from '../../auth/invitations/list-people';

type Member = Actor<'customer'>;

export const inviteeInput = z.strictObject({ email: emailInput });
export const setOwnerInput = z.strictObject({ id: idInput, isOwner: z.boolean() });

export function listTeam(actor: Member): Promise<People> {
  return listPeople(visible.colleagues(actor), visible.invitations(actor));
}

/** The addresses of everyone else who is in the organisation, or holds a link into it. */
export async function listOthers(actor: Member): Promise<string[]> {
  const { users, invitees } = await listTeam(actor);
  const others = [...users, ...invitees.filter(({ expiresAt }) => expiresAt > new Date())];
  return others.flatMap(({ email }) => (email && email !== actor.email ? email : []));
}

export async function inviteColleague(actor: Member, { email }: { email: string }, locale: Locale): Promise<Invited> {
  const { organisationId } = actor;
  await limitHourly(`invitations ${organisationId}`);
  return db.$transaction(async (tx) => {
    const { name } = await tx.organisation.findUniqueOrThrow({ where: { id: organisationId } });
    return invite(tx, actor, { role: 'customer', email, organisationId }, { host: name, locale });
  });
}

/** Changes to a team take turns, and the one before may have removed or demoted the actor. */
export async function lockTeam(tx: Tx, actor: Member, needsOwner: boolean): Promise<void> {
  await lock(tx, `team ${actor.organisationId}`);
  const { isOwner } = found(await tx.user.findFirst({ where: { id: actor.userId, ...visible.colleagues(actor) } }));
  if (needsOwner && !isOwner) refuse(msg('auth.refusal.ownersOnly'), undefined, 403);
}

/** Changes one member, unless that would leave the organisation with no owner. */
function changeMember(
  actor: Member,
  id: string,
  needsOwner: boolean,
  change: (tx: Tx) => Promise<void>,
): Promise<void> {
  return db.$transaction(async (tx) => {
    await lockTeam(tx, actor, needsOwner);
    found(await tx.user.findFirst({ where: { id, ...visible.colleagues(actor) } }));
    await change(tx);
    const owners = await tx.user.count({ where: { ...visible.colleagues(actor), isOwner: true } });
    if (owners === 0) refuse(msg('auth.refusal.lastOwner'), undefined, 409);
  });
}

/** Deletes the user. An owner may remove anyone, and anyone themselves. */
export async function removeMember(actor: Member, { id }: { id: string }): Promise<void> {
  await changeMember(actor, id, id !== actor.userId, async (tx) => {
    await tx.user.delete({ where: { id } });
    await audit(tx, actor, msg('server.audit.memberRemoved'), ['user', id]);
  });
}

export async function setOwner(actor: Member, { id, isOwner }: z.output<typeof setOwnerInput>): Promise<void> {
  await changeMember(actor, id, true, async (tx) => {
    await tx.user.update({ where: { id }, data: { isOwner } });
    await audit(tx, actor, msg(isOwner ? 'server.audit.ownerAdded' : 'server.audit.ownerRemoved'), ['user', id]);
  });
}
