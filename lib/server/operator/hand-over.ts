import { z } from 'zod';
import type { NetworkPoint } from '@/generated/prisma/client';
import { addDays, type Day } from '@/lib/core/calendar';
import { idInput } from '@/lib/core/form-input';
import { dayInput, EARLIEST_DAY } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { asDay, msg } from '@/lib/i18n/message';
import { codeOf, placeSchema } from '@/lib/operator/details';
import { contractOn, type Contract } from '@/lib/points/contracts';
import { stateSchema, type State } from '@/lib/points/meters';
import { audit } from '../platform/audit';
import { db, type Tx } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { today } from '../platform/today';
import { loadContracts } from '../points/contracts';
import { createPoint, markChanged } from '../points/point';
import { toTenancy } from '../points/tenancy';
import { findCustomer } from './customers';
import { asField, recordReadings } from './enter-reading';
import { lockNetwork, takePoint } from './take';
import { nextTenancy } from './tenancies';

/** Without `next` the point stays vacant. `next.state` is read where a vacancy ends, on the eve of `next.from`. */
export const handOverInput = z.strictObject({
  id: idInput,
  lastDay: dayInput,
  state: stateSchema.optional(),
  confirmed: z.boolean().optional(),
  next: z
    .strictObject({
      customerId: idInput,
      ...placeSchema.pick({ name: true, address: true }).partial({ address: true }).shape,
      from: dayInput,
      state: stateSchema.optional(),
    })
    .optional(),
});
type HandOver = z.output<typeof handOverInput>;

/** The connection stays with the point. What was true of the former customer does not. */
function continued({ rate, point: { vulnerable, newPoint, tractionGroup, ...point } }: Contract, from: Day): Contract {
  return { from, rate, point };
}

/** Where a tenancy begins or ends, a register meter must be read. A day still to come is read in its round. */
async function readAt(
  tx: Tx,
  actor: Staff,
  point: NetworkPoint,
  { point: terms }: Contract,
  field: string,
  reading: { day: Day; state?: State; confirmed?: boolean },
): Promise<void> {
  const { day, state, confirmed } = reading;
  if (state)
    return asField(field, () => recordReadings(tx, actor, point, [{ day, ...state }], { replace: true, confirmed }));
  if (day > today() || terms.metering !== 'C' || terms.unmetered) return;
  if (!(await tx.meterReading.count({ where: { pointId: toTenancy(point).placeId, day } })))
    refuse(msg('points.meters.refusal.needsState', { day: asDay(day) }), `${field}.vtKwh`);
}

async function moveIn(
  tx: Tx,
  actor: Staff,
  former: NetworkPoint,
  contract: Contract,
  next: NonNullable<HandOver['next']>,
): Promise<string> {
  const { operatorId, eic, meterNumbers } = former;
  const { customerId, name, from, address = former.address } = next;
  const customer = await findCustomer(tx, actor, customerId);
  const id = await createPoint(tx, [continued(contract, from)]);
  const point = await tx.networkPoint.create({
    data: {
      id,
      operatorId,
      customerId,
      name,
      eic,
      address,
      meterNumbers,
      since: from,
      placeId: toTenancy(former).placeId,
    },
  });
  const service = await tx.pointService.findFirst({
    where: { pointId: former.id, from: { lt: from } },
    orderBy: { from: 'desc' },
  });
  if (service) await tx.pointService.create({ data: { ...service, pointId: id, from: EARLIEST_DAY } });
  await readAt(tx, actor, point, contract, 'next.state', { day: addDays(from, -1), state: next.state });
  const what = msg('points.meters.audit.movedIn', { point: codeOf(point), name: customer.name, day: asDay(from) });
  await audit(tx, actor, what, ['networkPoint', id], { details: { after: continued(contract, from) } });
  return id;
}

/** Ends a point's last tenancy and begins the next. It gives the id of the one that is then the last. */
export function handOver(actor: Staff, { id, lastDay, state, confirmed, next }: HandOver): Promise<{ id: string }> {
  return db.$transaction(async (tx) => {
    await lockNetwork(tx, actor);
    const point = await takePoint(tx, actor, id);
    if (await nextTenancy(tx, point)) refuse(msg('points.meters.refusal.handedOver'), undefined, 409);
    const history = await loadContracts(tx, id);
    const contract =
      contractOn(history, lastDay) ??
      refuse(msg('operator.refusal.endsBeforeStart', { day: asDay(history[0]?.from ?? lastDay) }), 'lastDay');
    if (next && next.from <= lastDay)
      refuse(msg('points.meters.refusal.startsEarly', { day: asDay(lastDay) }), 'next.from');
    if (point.endedOn !== lastDay) {
      await tx.networkPoint.update({ where: { id }, data: { endedOn: lastDay } });
      await audit(tx, actor, msg('points.meters.audit.movedOut', { point: codeOf(point), day: asDay(lastDay) }), [
        'networkPoint',
        id,
      ]);
    }
    await readAt(tx, actor, point, contract, 'state', { day: lastDay, state, confirmed });
    const last = next ? await moveIn(tx, actor, point, contract, next) : id;
    await markChanged(tx, id);
    return { id: last };
  });
}
