import type { Claim, Customer, NetworkPoint, Organisation } from '@/generated/prisma/client';
import { refuse } from '@/lib/core/refusal';
import { msg, type Message } from '@/lib/i18n/message';
import { found, visible } from '../platform/access';
import { audit } from '../platform/audit';
import { db, type Tx } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { linkPoint } from '../points/link';
import { lockPoint } from '../points/point';
import { mailVerdict, requireUndecided, type Verdict } from './verdict';

export interface ClaimView extends Claim {
  organisation: Pick<Organisation, 'name' | 'ico' | 'address'>;
  filedBy: { name: string; email: string } | null;
  /** The operator's point with the claimed EIC. */
  point: (NetworkPoint & { customer: Customer }) | null;
  /** Why it cannot be approved as things stand. */
  obstacle?: Message;
  /** Change requests that wait on the link. */
  requests: number;
}

async function viewClaim(tx: Tx, actor: Staff, id: string): Promise<ClaimView> {
  const claim = found(
    await tx.claim.findFirst({
      where: { id, ...visible.claims(actor) },
      include: {
        organisation: { select: { name: true, ico: true, address: true } },
        filedBy: { select: { name: true, email: true } },
      },
    }),
  );
  const { eic, privatePointId, operatorId } = claim;
  const point = await tx.networkPoint.findFirst({
    where: { eic, ...visible.networkPoints(actor) },
    include: { customer: true },
  });
  const taken = point && (await tx.privatePoint.count({ where: { networkPointId: point.id } }));
  const obstacle = !point ? 'operator.claim.unknownEic' : taken ? 'operator.claim.taken' : undefined;
  const requests = await tx.changeRequest.count({ where: { privatePointId, operatorId, status: 'pending' } });
  return { ...claim, point, requests, obstacle: obstacle && msg(obstacle, { eic }) };
}

export function loadClaim(actor: Staff, id: string): Promise<ClaimView> {
  return viewClaim(db, actor, id);
}

/** Approval links the point. Rejection also ends the change requests that were waiting on the link. */
export function decideClaim(actor: Staff, verdict: Verdict): Promise<void> {
  const { id, status, answer } = verdict;
  return db.$transaction(async (tx) => {
    const { eic, privatePointId, organisationId, operatorId, point, obstacle } = await viewClaim(tx, actor, id);
    // In the order in which the customer's own changes and an invitation take them.
    await lockPoint(tx, privatePointId);
    if (point) await lockPoint(tx, point.id);
    const data = { status, answer, decidedAt: new Date() };
    requireUndecided(await tx.claim.updateMany({ where: { id, status: 'pending' }, data }));
    if (status === 'approved') {
      if (obstacle) refuse(obstacle, undefined, 409);
      await linkPoint(
        tx,
        actor,
        found(point),
        await tx.privatePoint.findUniqueOrThrow({ where: { id: privatePointId } }),
      );
    } else {
      const where = { privatePointId, operatorId, networkPointId: null, status: 'pending' } as const;
      for (const request of await tx.changeRequest.updateManyAndReturn({ where, data }))
        await audit(tx, actor, msg('operator.audit.request.rejected', { eic }), ['changeRequest', request.id], {
          organisationId,
        });
    }
    await audit(tx, actor, msg(`operator.audit.claim.${status}`, { eic }), ['claim', id], { organisationId });
    const path = `/account/points/${privatePointId}/settings`;
    await mailVerdict(tx, actor, verdict, { of: 'claim', organisationId, path, values: { eic } });
  });
}
