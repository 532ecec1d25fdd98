import type { z } from 'zod';
import type { Claim, Customer, NetworkPoint, Organisation } from '@/generated/prisma/client';
import type { Day } from '@/lib/core/calendar';
import { idInput } from '@/lib/core/form-input';
import { refuse } from '@/lib/core/refusal';
import { msg, type Message } from '@/lib/i18n/message';
import { found, visible } from '../platform/access';
import { audit } from '../platform/audit';
import { db, type Tx } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { fold } from '../platform/search-words';
import { linkPoint } from '../points/link';
import { lockPoint } from '../points/point';
import { mailVerdict, requireUndecided, verdictInput } from './verdict';

/** `pointId` is the tenancy that staff were shown. */
export const claimVerdictInput = verdictInput.safeExtend({ pointId: idInput.optional() });

export interface ClaimView extends Claim {
  organisation: Pick<Organisation, 'name' | 'ico' | 'address'>;
  filedBy: { name: string; email: string } | null;
  /** All those of the point with the claimed EIC, latest first. */
  tenancies: { id: string; customer: string; since: Day | null; endedOn: Day | null }[];
  /** The one that approval would open. */
  point: (NetworkPoint & { customer: Customer }) | null;
  /** Why it cannot be approved as things stand. */
  obstacle?: Message;
  /** Change requests that wait on the link. */
  requests: number;
}

async function viewClaim(tx: Tx, actor: Staff, id: string, pointId?: string): Promise<ClaimView> {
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
  const rows = await tx.networkPoint.findMany({
    where: { eic, ...visible.networkPoints(actor) },
    include: { customer: true },
    orderBy: { since: { sort: 'desc', nulls: 'last' } },
  });
  const { ico, name } = claim.organisation;
  const likeliest = rows.find(({ customer }) =>
    ico && customer.ico ? ico === customer.ico : fold(name) === fold(customer.name),
  );
  const point = pointId ? found(rows.find((row) => row.id === pointId)) : (likeliest ?? rows[0] ?? null);
  const tenancies = rows.map((row) => ({
    id: row.id,
    customer: row.customer.name,
    since: row.since,
    endedOn: row.endedOn,
  }));
  const taken = point && (await tx.privatePoint.count({ where: { networkPointId: point.id } }));
  const obstacle = !point ? 'operator.claim.unknownEic' : taken ? 'operator.claim.taken' : undefined;
  const requests = await tx.changeRequest.count({ where: { privatePointId, operatorId, status: 'pending' } });
  return { ...claim, point, tenancies, requests, obstacle: obstacle && msg(obstacle, { eic }) };
}

export function loadClaim(actor: Staff, id: string, pointId?: string): Promise<ClaimView> {
  return viewClaim(db, actor, id, pointId);
}

/** Approval links the point. Rejection also ends the change requests that were waiting on the link. */
export function decideClaim(actor: Staff, verdict: z.output<typeof claimVerdictInput>): Promise<void> {
  const { id, status, answer } = verdict;
  return db.$transaction(async (tx) => {
    const { eic, privatePointId, organisationId, operatorId, point, tenancies, obstacle } = await viewClaim(
      tx,
      actor,
      id,
      verdict.pointId,
    );
    // In the order in which the customer's own changes and an invitation take them.
    await lockPoint(tx, privatePointId);
    if (point) await lockPoint(tx, point.id);
    const data = { status, answer, decidedAt: new Date() };
    requireUndecided(await tx.claim.updateMany({ where: { id, status: 'pending' }, data }));
    if (status === 'approved') {
      if (obstacle) refuse(obstacle, undefined, 409);
      if (tenancies.length > 1 && !verdict.pointId) refuse(msg('points.meters.refusal.whichTenancy'), undefined, 409);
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
