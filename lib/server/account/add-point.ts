import { z } from 'zod';
import { eicInput } from '@/lib/core/eic';
import { blankable, idInput } from '@/lib/core/form-input';
import { textInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import { contractSchema, type Contract } from '@/lib/points/contracts';
import { ownPricesSchema, type OwnPrices } from '@/lib/tariff/own-prices';
import { visible } from '../platform/access';
import { audit } from '../platform/audit';
import { db, lock, toJson, type Tx } from '../platform/db';
import { checkContract } from '../points/edit-history';
import { createPoint } from '../points/point';
import type { Member } from './load-point';
import { ownTimelineOf } from './own-timeline';

export const MOST_POINTS = 1000;

export const detailsSchema = z.strictObject({
  name: textInput(120),
  address: blankable(textInput(300)),
  eic: blankable(eicInput),
  /** Empty for a point under own prices whose operator is not listed. */
  operatorId: blankable(idInput),
});
type Details = z.output<typeof detailsSchema> & { ownPrices?: OwnPrices };

export const addPointInput = detailsSchema.extend({ ...contractSchema.shape, ownPrices: ownPricesSchema.optional() });

/** Looks among the organisation's own points only: what others or the operator have must not show in the answer. */
export async function refuseTwin(tx: Tx, actor: Member, eic: string | null, exceptId = ''): Promise<void> {
  await lock(tx, `points of ${actor.organisationId}`);
  if (!eic) return;
  const twin = await tx.privatePoint.findFirst({
    where: { ...visible.privatePoints(actor), eic, id: { not: exceptId } },
  });
  if (twin) refuse(msg('account.point.eicTaken', { name: twin.name }), 'eic', 409);
}

export async function insertPoint(tx: Tx, actor: Member, details: Details, history: Contract[]): Promise<string> {
  await refuseTwin(tx, actor, details.eic);
  if ((await tx.privatePoint.count({ where: visible.privatePoints(actor) })) >= MOST_POINTS)
    refuse(msg('account.point.tooMany', { limit: MOST_POINTS }));
  const id = await createPoint(tx, history);
  const ownPrices = toJson(details.ownPrices ? [details.ownPrices] : []);
  await tx.privatePoint.create({ data: { id, organisationId: actor.organisationId, ...details, ownPrices } });
  await audit(tx, actor, msg('account.audit.pointAdded'), ['privatePoint', id]);
  return id;
}

export async function addPoint(
  actor: Member,
  { from, rate, point, ...details }: z.output<typeof addPointInput>,
): Promise<{ id: string }> {
  const { operatorId, ownPrices } = details;
  if (!operatorId && !ownPrices) refuse(msg('input.required'), 'operatorId');
  if (operatorId && ownPrices && !(await db.operator.count({ where: { id: operatorId } })))
    refuse(msg('account.point.unknownOperator'), 'operatorId');
  checkContract(await ownTimelineOf(operatorId, ownPrices ? [ownPrices] : []), { from, rate, point });
  return { id: await db.$transaction((tx) => insertPoint(tx, actor, details, [{ from, rate, point }])) };
}
