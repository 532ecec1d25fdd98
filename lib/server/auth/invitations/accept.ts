import { hashPassword } from 'better-auth/crypto';
import { z } from 'zod';
import type { Invitation } from '@/generated/prisma/client';
import type { Role } from '@/lib/core/areas';
import { emailInput } from '@/lib/core/form-input';
import { refuse } from '@/lib/core/refusal';
import type { Locale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { audit } from '../../platform/audit';
import type { Actor } from '../../platform/identity/actor';
import { createUser } from '../create-user';
import { tokenInput } from '../reset-password';
import { newPasswordInput, startSession, type SignInStep } from '../sign-in';
import { nameInput } from '../sign-up';
import { db, lock, type Tx } from '../../platform/db';
import { loadContracts } from '../../points/contracts';
import { linkPoint } from '../../points/link';
import { createPoint } from '../../points/point';
import { hashToken } from './invite';

export const acceptInput = z.strictObject({
  token: tokenInput,
  name: nameInput,
  email: emailInput,
  password: newPasswordInput,
});
export const acceptPointsInput = z.strictObject({ token: tokenInput });

export interface InvitationView {
  kind: Role | 'points';
  /** Null for the first administrator. */
  email: string | null;
  host: string;
  expired: boolean;
  hasAccount: boolean;
}

export async function describeInvitation(token: string): Promise<InvitationView | undefined> {
  const invitation = await db.invitation.findUnique({
    where: { tokenHash: hashToken(token) },
    include: { organisation: true, operator: true },
  });
  if (!invitation) return undefined;
  const { role, email, customerId, organisation, operator, expiresAt } = invitation;
  return {
    kind: customerId ? 'points' : role,
    email,
    host: (organisation ?? operator)?.name ?? 'Sadzobník',
    expired: expiresAt < new Date(),
    hasAccount: email !== null && (await db.user.count({ where: { email } })) > 0,
  };
}

const refuseLink = (): never => refuse(msg('auth.refusal.invitation'), undefined, 410);

/** Uses the link up. It comes back if the transaction fails. */
async function redeem(tx: Tx, token: string): Promise<Invitation> {
  await lock(tx, 'invitations');
  const where = { tokenHash: hashToken(token), expiresAt: { gt: new Date() } };
  const invitation = (await tx.invitation.findFirst({ where })) ?? refuseLink();
  if (invitation.email === null && (await tx.user.count({ where: { role: 'admin' } }))) refuseLink();
  await tx.invitation.deleteMany({ where: invitation.email === null ? { email: null } : { id: invitation.id } });
  return invitation;
}

/** A private point with the same EIC is linked as it is; any other starts from a copy of the operator's contracts. */
async function takePoints(tx: Tx, actor: Actor<'customer'>, customerId: string): Promise<void> {
  const { organisationId } = actor;
  for (const network of await tx.networkPoint.findMany({ where: { customerId, privatePoint: null } })) {
    const { operatorId, eic, name, address } = network;
    const same = { organisationId, operatorId, eic };
    const own =
      (eic === null ? null : await tx.privatePoint.findFirst({ where: { ...same, networkPointId: null } })) ??
      (await tx.privatePoint.create({
        data: { id: await createPoint(tx, await loadContracts(tx, network.id)), ...same, name, address },
      }));
    await linkPoint(tx, actor, network, own);
  }
}

async function placeOf(tx: Tx, { customerId, organisationId, operatorId }: Invitation) {
  if (!customerId) return { organisationId, operatorId };
  const { name, ico, address } = await tx.customer.findUniqueOrThrow({ where: { id: customerId } });
  return { organisationId: (await tx.organisation.create({ data: { name, ico, address } })).id, isOwner: true };
}

/** Creates the user that the invitation describes. Only the first administrator chooses their address. */
export async function acceptInvitation(
  headers: Headers,
  { token, name, password, email: typed }: z.output<typeof acceptInput>,
  locale: Locale,
): Promise<SignInStep> {
  if (!(await describeInvitation(token))) refuseLink();
  const passwordHash = await hashPassword(password);
  const { email } = await db.$transaction(async (tx) => {
    const invitation = await redeem(tx, token);
    const { role, email, customerId, operatorId } = invitation;
    const actor = await createUser(tx, {
      role,
      name,
      email: email ?? typed,
      passwordHash,
      ...(await placeOf(tx, invitation)),
    });
    await audit(tx, actor, msg('server.audit.accepted'), ['invitation', invitation.id], { operatorId });
    if (customerId && actor.role === 'customer') await takePoints(tx, actor, customerId);
    return actor;
  });
  return startSession(headers, { email, password }, locale);
}

/** An operator's invitation, taken into an account that exists. */
export function acceptPoints(
  actor: Actor<'customer'>,
  { token }: z.output<typeof acceptPointsInput>,
): Promise<SignInStep> {
  return db.$transaction(async (tx) => {
    const { id, customerId, operatorId } = await redeem(tx, token);
    await audit(tx, actor, msg('server.audit.accepted'), ['invitation', id], { operatorId });
    await takePoints(tx, actor, customerId ?? refuseLink());
    return { goTo: '/account/points' };
  });
}
