import type { z } from 'zod';
import { blankable } from '@/lib/core/form-input';
import { paragraphsInput } from '@/lib/core/input';
import { refuse, Refusal } from '@/lib/core/refusal';
import { asDay, msg } from '@/lib/i18n/message';
import { audit } from '../platform/audit';
import { db, toJson } from '../platform/db';
import { checkRequestInput, expectedHistory, ruleOn } from './check-request';
import { claimSchema, fileClaim, limitFilings } from './claim-point';
import { loadAsOperatorSees, takePoint, type Member } from './load-point';

/** A point that is neither linked nor claimed needs `claim`, which is filed with the request. */
export const fileRequestInput = checkRequestInput.extend({
  note: blankable(paragraphsInput(1000)),
  claim: claimSchema.optional(),
});

/** Files a change that the decision's rules allow. A refusal cites them and names the first day that would do. */
export async function fileRequest(
  actor: Member,
  { id, on, note, claim, ...change }: z.output<typeof fileRequestInput>,
): Promise<{ id: string }> {
  const point = await loadAsOperatorSees(actor, id);
  await limitFilings(actor);
  return db.$transaction(async (tx) => {
    const row = await takePoint(tx, actor, id);
    const { operatorId, networkPointId } = row;
    if (!operatorId) refuse(msg('ownPrices.point.noOperator'), undefined, 409);
    if (operatorId !== point.operator?.id || networkPointId !== (point.network?.id ?? null))
      refuse(msg('account.request.pointChanged'), undefined, 409);
    const { lawful, objections, earliest } = ruleOn(point, await expectedHistory(point, tx), { on, ...change });
    if (!lawful)
      throw new Refusal([
        ...objections.map(({ field, message }) => (field && field !== 'on' ? { field, message } : { message })),
        ...(earliest ? [{ field: 'on', message: msg('account.request.earliest', { day: asDay(earliest) }) }] : []),
      ]);

    if (!networkPointId && !(await tx.claim.count({ where: { privatePointId: id, status: 'pending' } })))
      await fileClaim(tx, actor, row, claim ?? refuse(msg('account.request.needsClaim'), undefined, 409));
    const { organisationId, userId: filedById } = actor;
    const request = await tx.changeRequest.create({
      data: {
        ...{ operatorId, organisationId, privatePointId: id, networkPointId, filedById },
        ...{ effectiveOn: on, change: toJson(change), note },
      },
    });
    await audit(tx, actor, msg('account.audit.requestFiled'), ['changeRequest', request.id], {
      operatorId,
      details: { effectiveOn: on, change },
    });
    return { id: request.id };
  });
}
