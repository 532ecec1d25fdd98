import { z } from 'zod';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { audit } from '../platform/audit';
import { db, lock } from '../platform/db';
import { ACTIVE_STAFF, type Staff } from '../platform/identity/actor';

export interface Approval {
  required: boolean;
  offAskedBy?: 'me' | 'other';
}

export async function describeApproval({ operatorId, userId }: Staff): Promise<Approval> {
  const { requireApproval, approvalOffById } = await db.operator.findUniqueOrThrow({ where: { id: operatorId } });
  return {
    required: requireApproval,
    ...(approvalOffById && { offAskedBy: approvalOffById === userId ? 'me' : 'other' }),
  };
}

export const setApprovalInput = z.strictObject({ required: z.boolean() });

/** A rule that one person could switch off would bind nobody, so that takes two, while there are two. */
export function setApproval(actor: Staff, { required }: z.output<typeof setApprovalInput>): Promise<void> {
  const { operatorId: id, userId } = actor;
  return db.$transaction(async (tx) => {
    await lock(tx, `decisions ${id}`);
    const { requireApproval, approvalOffById } = await tx.operator.findUniqueOrThrow({ where: { id } });
    const alone = (await tx.user.count({ where: { operatorId: id, ...ACTIVE_STAFF, id: { not: userId } } })) === 0;
    if (required && alone) refuse(msg('decisions.editor.approval.alone'));
    const waits = !required && requireApproval && !alone && (approvalOffById ?? userId) === userId;
    await tx.operator.update({
      where: { id },
      data: { requireApproval: required || waits, approvalOffById: waits ? userId : null },
    });
    const what = msg(required ? 'decisions.editor.audit.approvalOn' : 'decisions.editor.audit.approvalOff');
    await audit(tx, actor, waits ? msg('decisions.editor.audit.proposed', { what }) : what, ['operator', id]);
  });
}
