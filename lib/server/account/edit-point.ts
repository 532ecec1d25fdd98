import type { z } from 'zod';
import { idInput, type rowInput } from '@/lib/core/form-input';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { audit } from '../platform/audit';
import { db } from '../platform/db';
import { deletePrivatePoints } from '../points/delete-private-points';
import { detailsSchema, refuseTwin } from './add-point';
import { takePoint, type Member } from './load-point';
import { toOwnPrices } from './own-timeline';

export type ById = z.output<typeof rowInput>;
export const editPointInput = detailsSchema.extend({ id: idInput });

/** A link or a waiting claim is for one EIC at one operator, so it fixes both. */
export function editPoint(actor: Member, { id, ...details }: z.output<typeof editPointInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    const point = await takePoint(tx, actor, id);
    const moved = (['eic', 'operatorId'] as const).find((field) => details[field] !== point[field]);
    if (moved) {
      if (point.networkPointId) refuse(msg('account.point.fixedByLink'), moved, 409);
      if (await tx.claim.count({ where: { privatePointId: id, status: 'pending' } }))
        refuse(msg('account.point.fixedByClaim'), moved, 409);
      if (!details.operatorId && toOwnPrices(point.ownPrices).length === 0) refuse(msg('input.required'), 'operatorId');
      if (details.operatorId && !(await tx.operator.count({ where: { id: details.operatorId } })))
        refuse(msg('account.point.unknownOperator'), 'operatorId');
      await refuseTwin(tx, actor, details.eic, id);
    }
    await tx.privatePoint.update({ where: { id }, data: details });
    await audit(tx, actor, msg('account.audit.pointEdited'), ['privatePoint', id]);
  });
}

export function deletePoint(actor: Member, { id }: ById): Promise<void> {
  return db.$transaction(async (tx) => {
    await takePoint(tx, actor, id);
    await deletePrivatePoints(tx, actor, { id });
    await audit(tx, actor, msg('account.audit.pointDeleted'), ['privatePoint', id]);
  });
}
