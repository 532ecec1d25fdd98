import { z } from 'zod';
import type { NetworkPoint } from '@/generated/prisma/client';
import { addDays } from '@/lib/core/calendar';
import { idInput } from '@/lib/core/form-input';
import { dayInput, EARLIEST_DAY } from '@/lib/core/input';
import { refuse, Refusal } from '@/lib/core/refusal';
import { asDay, msg } from '@/lib/i18n/message';
import { codeOf } from '@/lib/operator/details';
import { meterOn, meterSchema, problemIn, stateSchema, withMeters, type DatedMeter } from '@/lib/points/meters';
import { sameMeterNumber } from '@/lib/readings/meter-states';
import { found, visible } from '../platform/access';
import { audit } from '../platform/audit';
import { db, type Tx } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { today } from '../platform/today';
import { registersAt, type Registers } from '../points/load-meters';
import { checkRegisters } from '../points/meter-readings';
import { markChanged } from '../points/point';
import { atPlace, toTenancy } from '../points/tenancy';
import { indexMeters, writeMeters } from '../points/write-meters';
import { asField, recordReadings } from './enter-reading';
import { lockNetwork, takePoint } from './take';

/** Without `from` it is the point's first meter. `first` corrects the state that a later one started with. */
export const saveMeterInput = z.strictObject({
  id: idInput,
  from: dayInput.optional(),
  meter: meterSchema,
  first: stateSchema.optional(),
});

/** The old meter showed `last` and the new one `first`, both at the end of `day`. */
export const replaceMeterInput = z.strictObject({
  id: idInput,
  day: dayInput,
  last: stateSchema,
  confirmed: z.boolean().optional(),
  meter: meterSchema,
  first: stateSchema,
});

export const removeMeterInput = z.strictObject({ id: idInput, from: dayInput });

/** A meter may have hung elsewhere before, but not hang in two places now. */
async function refuseTakenNumber(tx: Tx, actor: Staff, placeId: string, number: string | null): Promise<void> {
  if (!number) return;
  const newest = await tx.meter.findMany({
    where: { pointId: { not: placeId }, point: { networkPoint: visible.networkPoints(actor) } },
    select: { pointId: true, number: true },
    distinct: 'pointId',
    orderBy: { from: 'desc' },
  });
  const twin = newest.find((meter) => meter.number && sameMeterNumber(meter.number, number));
  const inUse = twin && (await tx.networkPoint.findFirst({ where: { ...atPlace(twin.pointId), endedOn: null } }));
  if (inUse) refuse(msg('points.meters.refusal.numberTaken', { name: inUse.name }), 'meter.number', 409);
}

/** Puts a meter among the place's, unless the readings on file would then be impossible. */
export async function hangMeter(tx: Tx, actor: Staff, placeId: string, meter: DatedMeter): Promise<void> {
  const { meters, readings } = await registersAt(tx, placeId);
  const all = [...meters.filter(({ from }) => from !== meter.from), meter].sort((a, b) => a.from.localeCompare(b.from));
  if (all.at(-1) === meter) await refuseTakenNumber(tx, actor, placeId, meter.number);
  const own = meter.first && problemIn(withMeters([], [meter]));
  if (own) throw new Refusal([{ ...own, field: `first.${own.field}` }]);
  checkRegisters({ meters: all, readings });
  await writeMeters(tx, [{ ...meter, placeId }]);
}

function changeMeters(
  actor: Staff,
  id: string,
  change: (tx: Tx, point: NetworkPoint, placeId: string, held: Registers) => Promise<void>,
): Promise<void> {
  return db.$transaction(async (tx) => {
    await lockNetwork(tx, actor);
    const point = await takePoint(tx, actor, id);
    const { placeId } = toTenancy(point);
    await change(tx, point, placeId, await registersAt(tx, placeId));
    await markChanged(tx, id);
  });
}

/** Describes a meter, or corrects its description. A new multiplier changes all the consumption read from it. */
export function saveMeter(
  actor: Staff,
  { id, from = EARLIEST_DAY, meter, first }: z.output<typeof saveMeterInput>,
): Promise<void> {
  return changeMeters(actor, id, async (tx, point, placeId, { meters }) => {
    const before = meters.find((other) => other.from === from);
    const start = from === EARLIEST_DAY ? undefined : found(before).first;
    const after = { ...meter, from, ...(start && { first: first ?? start }) };
    await hangMeter(tx, actor, placeId, after);
    await audit(tx, actor, msg('points.meters.audit.meterSaved', { point: codeOf(point) }), ['networkPoint', id], {
      details: { before, after },
    });
  });
}

export function replaceMeter(
  actor: Staff,
  { id, day, last, confirmed, meter, first }: z.output<typeof replaceMeterInput>,
): Promise<void> {
  return changeMeters(actor, id, async (tx, point, placeId, { meters, readings }) => {
    const from = addDays(day, 1);
    if (day > today()) refuse(msg('server.readings.inFuture'), 'day');
    if (meters.some((other) => other.from === from))
      refuse(msg('points.meters.refusal.replaced', { day: asDay(day) }), 'day', 409);
    // A reading that was only marked as a new meter's first gives way to the replacement that it stood for.
    if (readings.some((reading) => reading.day === day && reading.newMeter))
      await tx.meterReading.deleteMany({ where: { pointId: placeId, day } });
    const after = { ...meter, from, first };
    await hangMeter(tx, actor, placeId, after);
    await asField('last', () => recordReadings(tx, actor, point, [{ day, ...last }], { replace: true, confirmed }));
    const what = msg('points.meters.audit.replaced', { point: codeOf(point), day: asDay(day) });
    await audit(tx, actor, what, ['networkPoint', id], { details: { before: meterOn(meters, day), after } });
  });
}

/** Undoes a replacement that was entered by mistake. The old meter's reading of that day stays. */
export function removeMeter(actor: Staff, { id, from }: z.output<typeof removeMeterInput>): Promise<void> {
  return changeMeters(actor, id, async (tx, point, placeId, { meters, readings }) => {
    const before = found(meters.find((meter) => meter.from === from && meter.first));
    if (readings.some(({ day }) => meterOn(meters, day) === before))
      refuse(msg('points.meters.refusal.meterRead'), undefined, 409);
    await tx.meter.delete({ where: { pointId_from: { pointId: placeId, from } } });
    await indexMeters(tx, [placeId]);
    const what = msg('points.meters.audit.replacementUndone', { point: codeOf(point), day: asDay(addDays(from, -1)) });
    await audit(tx, actor, what, ['networkPoint', id], { details: { before } });
  });
}
