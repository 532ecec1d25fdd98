import { z } from 'zod';
import type { NetworkPoint, Prisma } from '@/generated/prisma/client';
import type { Day } from '@/lib/core/calendar';
import { idInput, type rowInput } from '@/lib/core/form-input';
import { EARLIEST_DAY } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { asDay, msg } from '@/lib/i18n/message';
import { changesBetween, codeOf, placeSchema } from '@/lib/operator/details';
import { contractSchema, type Contract } from '@/lib/points/contracts';
import type { MeteredPlace } from '@/lib/points/entry';
import { meterSchema, type DatedMeter } from '@/lib/points/meters';
import { found, visible } from '../platform/access';
import { audit } from '../platform/audit';
import { db, type Tx } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { mailOrganisation } from '../platform/mail';
import { loadContracts } from '../points/contracts';
import { checkContract } from '../points/edit-history';
import { unlinkPoint } from '../points/link';
import { createPoint, markChanged } from '../points/point';
import { timelineOf } from '../decisions/published';
import { registersAt } from '../points/load-meters';
import { loadPlace } from '../points/load-place';
import { atPlace, toTenancy } from '../points/tenancy';
import { billedUnder } from './billed-under';
import { findCustomer } from './customers';
import { hangMeter } from './meters';
import { lockNetwork, takePoint } from './take';
import { listTenancies, nextTenancy, type ListedTenancy } from './tenancies';

type ById = z.output<typeof rowInput>;

export const addPointInput = z.strictObject({
  customerId: idInput,
  ...placeSchema.omit({ endedOn: true }).shape,
  ...contractSchema.shape,
  meter: meterSchema.optional(),
});
export const editPointInput = placeSchema.extend({ id: idInput });

export interface PointView extends NetworkPoint {
  customer: { id: string; name: string; email: string | null };
  history: Contract[];
  link?: { organisation: string; since: Date | null };
  /** The last day that a bill covers. */
  billedTo: Day | null;
  waitingRequests: number;
  /** This one among them, oldest first. */
  tenancies: ListedTenancy[];
  meters: DatedMeter[];
}

export async function billedTo(tx: Tx, pointId: string): Promise<Day | null> {
  return (await tx.bill.aggregate({ where: { pointId }, _max: { to: true } }))._max.to;
}

export async function loadPoint(actor: Staff, id: string): Promise<PointView> {
  const { privatePoint, ...point } = found(
    await db.networkPoint.findFirst({
      where: { id, ...visible.networkPoints(actor) },
      include: {
        customer: { select: { id: true, name: true, email: true } },
        privatePoint: { select: { linkedAt: true, organisation: { select: { name: true } } } },
      },
    }),
  );
  return {
    ...point,
    history: await loadContracts(db, id),
    tenancies: await listTenancies(db, point),
    meters: (await registersAt(db, toTenancy(point).placeId)).meters,
    link: privatePoint ? { organisation: privatePoint.organisation.name, since: privatePoint.linkedAt } : undefined,
    billedTo: await billedTo(db, id),
    waitingRequests: await db.changeRequest.count({ where: { networkPointId: id, status: 'pending' } }),
  };
}

async function refuseTakenEic(tx: Tx, actor: Staff, eic: string | null): Promise<void> {
  const twin = eic && (await tx.networkPoint.findFirst({ where: { ...visible.networkPoints(actor), eic } }));
  if (twin) refuse(msg('operator.refusal.eicTaken', { name: twin.name }), 'eic', 409);
}

/** The meters and readings of all the tenancies of a point that `loadPoint` has given. */
export function loadPlaceOf(point: PointView): Promise<MeteredPlace> {
  return loadPlace(db, toTenancy(point).placeId);
}

/** Someone else relies on it: a bill names it, or a customer's account shows it. */
const IN_USE: Prisma.NetworkPointWhereInput = { OR: [{ bills: { some: {} } }, { privatePoint: { isNot: null } }] };

export async function addPoint(
  actor: Staff,
  { from, rate, point, meter, ...place }: z.output<typeof addPointInput>,
): Promise<{ id: string }> {
  const { operatorId } = actor;
  const contract = { from, rate, point };
  const timeline = await timelineOf(operatorId);
  return db.$transaction(async (tx) => {
    await lockNetwork(tx, actor);
    await findCustomer(tx, actor, place.customerId);
    await refuseTakenEic(tx, actor, place.eic);
    checkContract(await billedUnder(tx, actor, timeline), contract);
    const id = await createPoint(tx, [contract]);
    await tx.networkPoint.create({ data: { ...place, id, operatorId } });
    if (meter) await hangMeter(tx, actor, id, { ...meter, from: EARLIEST_DAY });
    await audit(tx, actor, msg('operator.audit.pointAdded', { eic: codeOf(place) }), ['networkPoint', id], {
      details: { after: contract },
    });
    return { id };
  });
}

export function editPoint(actor: Staff, { id, ...place }: z.output<typeof editPointInput>): Promise<void> {
  return db.$transaction(async (tx) => {
    await lockNetwork(tx, actor);
    const point = await takePoint(tx, actor, id);
    const details = changesBetween(point, place);
    if (!details) return;
    if ('eic' in details.after) {
      const where = atPlace(toTenancy(point).placeId);
      const used = await tx.networkPoint.count({ where: { AND: [where, IN_USE] } });
      // A point may get its first EIC at any time.
      if (point.eic && used > 0) refuse(msg('operator.refusal.eicFixed'), 'eic', 409);
      await refuseTakenEic(tx, actor, place.eic);
      await tx.networkPoint.updateMany({ where, data: { eic: place.eic } });
    }
    const since = (await nextTenancy(tx, point))?.since;
    if (since && !(place.endedOn && place.endedOn < since))
      refuse(msg('points.meters.refusal.endsLate', { day: asDay(since) }), 'endedOn');
    const [first] = await loadContracts(tx, id);
    if (first && place.endedOn && place.endedOn < first.from)
      refuse(msg('operator.refusal.endsBeforeStart', { day: asDay(first.from) }), 'endedOn');
    await tx.networkPoint.update({ where: { id }, data: place });
    await markChanged(tx, id);
    await audit(tx, actor, msg('operator.audit.pointChanged', { eic: codeOf(place) }), ['networkPoint', id], {
      details,
    });
  });
}

/** For one entered by mistake, with its contracts. The first tenancy takes the meters and readings with it. */
export function deletePoint(actor: Staff, { id }: ById): Promise<void> {
  return db.$transaction(async (tx) => {
    await lockNetwork(tx, actor);
    const eic = codeOf(await takePoint(tx, actor, id));
    if (await tx.networkPoint.count({ where: { id, ...IN_USE } }))
      refuse(msg('operator.refusal.pointInUse'), undefined, 409);
    if (await tx.networkPoint.count({ where: { placeId: id } }))
      refuse(msg('points.meters.refusal.firstTenancy'), undefined, 409);
    await tx.point.delete({ where: { id } });
    await audit(tx, actor, msg('operator.audit.pointDeleted', { eic }), ['networkPoint', id]);
  });
}

/** Takes the point's readings and bills out of the customer's account, and tells them so. */
export function endLink(actor: Staff, { id }: ById): Promise<void> {
  return db.$transaction(async (tx) => {
    const point = await takePoint(tx, actor, id);
    const { organisationId, operator } = found(
      await tx.privatePoint.findUnique({ where: { networkPointId: id }, include: { operator: true } }),
    );
    await unlinkPoint(tx, actor, point);
    const values = { eic: codeOf(point), operator: found(operator).name };
    await mailOrganisation(tx, organisationId, {
      subject: msg('operator.mail.unlinked.subject', values),
      text: msg('operator.mail.unlinked.text', values),
    });
  });
}
