import { z } from 'zod';
import type { PrivatePoint } from '@/generated/prisma/client';
import { eicInput } from '@/lib/core/eic';
import { idInput } from '@/lib/core/form-input';
import { paragraphsInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { audit } from '../platform/audit';
import { db, type Tx } from '../platform/db';
import { spend } from '../platform/http/rate-limit';
import { refuseTwin } from './add-point';
import { takePoint, type Member } from './load-point';

/** `evidence` is what shows the operator that the point is the customer's. */
export const claimSchema = z.strictObject({ eic: eicInput, evidence: paragraphsInput(1000) });
export const claimPointInput = claimSchema.extend({ id: idInput });

const FILINGS = { most: 200, seconds: 3600 };

/** Keeps one account from burying an operator's inbox. */
export function limitFilings({ organisationId }: Member): Promise<void> {
  return spend({ key: `filings ${organisationId}`, ...FILINGS });
}

/** It never looks at the operator's points, so nothing in its answer tells whether the EIC is one of them. */
export async function fileClaim(
  tx: Tx,
  actor: Member,
  { id, operatorId, networkPointId }: PrivatePoint,
  { eic, evidence }: z.output<typeof claimSchema>,
): Promise<void> {
  if (!operatorId) refuse(msg('ownPrices.point.noOperator'), undefined, 409);
  if (networkPointId) refuse(msg('account.claim.alreadyLinked'), undefined, 409);
  if (await tx.claim.count({ where: { privatePointId: id, status: 'pending' } }))
    refuse(msg('account.claim.alreadyFiled'), undefined, 409);
  await refuseTwin(tx, actor, eic, id);
  await tx.privatePoint.update({ where: { id }, data: { eic } });
  const { organisationId, userId: filedById } = actor;
  const claim = await tx.claim.create({
    data: { operatorId, organisationId, privatePointId: id, eic, note: evidence, filedById },
  });
  await audit(tx, actor, msg('account.audit.claimFiled'), ['claim', claim.id], { operatorId });
}

export async function claimPoint(actor: Member, { id, ...claim }: z.output<typeof claimPointInput>): Promise<void> {
  await limitFilings(actor);
  await db.$transaction(async (tx) => fileClaim(tx, actor, await takePoint(tx, actor, id), claim));
}
