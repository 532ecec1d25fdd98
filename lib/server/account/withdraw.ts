import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { found, visible } from '../platform/access';
import { audit } from '../platform/audit';
import { db } from '../platform/db';
import type { ById } from './edit-point';
import { takePoint, type Member } from './load-point';

const withdrawn = (): { status: 'withdrawn'; decidedAt: Date } => ({ status: 'withdrawn', decidedAt: new Date() });

function requirePending({ count }: { count: number }): void {
  if (count === 0) refuse(msg('account.request.alreadyDecided'), undefined, 409);
}

/** The change requests that were waiting on the claim go with it. */
export function withdrawClaim(actor: Member, { id }: ById): Promise<void> {
  return db.$transaction(async (tx) => {
    const { operatorId, privatePointId } = found(await tx.claim.findFirst({ where: { id, ...visible.claims(actor) } }));
    await takePoint(tx, actor, privatePointId);
    requirePending(await tx.claim.updateMany({ where: { id, status: 'pending' }, data: withdrawn() }));
    const waiting = await tx.changeRequest.updateManyAndReturn({
      where: { privatePointId, networkPointId: null, status: 'pending' },
      data: withdrawn(),
    });
    await audit(tx, actor, msg('account.audit.claimWithdrawn'), ['claim', id], { operatorId });
    for (const request of waiting)
      await audit(tx, actor, msg('account.audit.requestWithdrawn'), ['changeRequest', request.id], { operatorId });
  });
}

export function withdrawRequest(actor: Member, { id }: ById): Promise<void> {
  return db.$transaction(async (tx) => {
    const { operatorId } = found(await tx.changeRequest.findFirst({ where: { id, ...visible.changeRequests(actor) } }));
    requirePending(await tx.changeRequest.updateMany({ where: { id, status: 'pending' }, data: withdrawn() }));
    await audit(tx, actor, msg('account.audit.requestWithdrawn'), ['changeRequest', id], { operatorId });
  });
}
