import { z } from 'zod';
import { billingTermsSchema } from '@/lib/billing/billable';
import { offeredTerms, unofferedTerm } from '@/lib/billing/offered-terms';
import { billingPeriods } from '@/lib/billing/periods';
import { yearOf } from '@/lib/core/calendar';
import { idInput } from '@/lib/core/form-input';
import { dayInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { asDay, msg } from '@/lib/i18n/message';
import { codeOf } from '@/lib/operator/details';
import { found, visible } from '../platform/access';
import { audit } from '../platform/audit';
import type { Actor } from '../platform/identity/actor';
import { db, toJson } from '../platform/db';
import { markChanged } from '../points/point';
import { loadSeller, loadSupply } from './plan-points';

export const saveTermsInput = z.strictObject({ pointId: idInput, from: dayInput, terms: billingTermsSchema });

/** Replaces the terms of one billing period. A bill already issued for it stays until a run corrects it. */
export async function saveTerms(actor: Actor<'staff'>, input: z.output<typeof saveTermsInput>): Promise<void> {
  const { pointId, from } = input;
  const point = found(await db.networkPoint.findFirst({ where: { id: pointId, ...visible.networkPoints(actor) } }));
  const { tariffs } = await loadSeller(actor.operatorId);
  await db.$transaction(async (tx) => {
    await markChanged(tx, pointId);
    const supply = await loadSupply(tx, point);
    const period = billingPeriods(supply, yearOf(from)).find((candidate) => candidate.from === from);
    if (!period) refuse(msg('billing.refusal.noPeriod', { day: asDay(from) }), 'from');
    const field = unofferedTerm(input.terms, offeredTerms(supply, tariffs, period));
    if (field) refuse(msg('billing.refusal.notOffered'), `terms.${field}`);

    const terms = toJson(input.terms);
    await tx.periodTerms.deleteMany({ where: { pointId, from } });
    if (Object.keys(terms).length > 0) await tx.periodTerms.create({ data: { pointId, from, terms } });
    await audit(
      tx,
      actor,
      msg('billing.audit.terms', { eic: codeOf(point), day: asDay(from) }),
      ['networkPoint', pointId],
      {
        details: { before: supply.terms.get(from) ?? {}, after: terms },
      },
    );
  });
}
