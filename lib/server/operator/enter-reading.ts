import { z } from 'zod';
import type { NetworkPoint } from '@/generated/prisma/client';
import { idInput } from '@/lib/core/form-input';
import { isRefusal, refuse, Refusal } from '@/lib/core/refusal';
import { asDay, msg } from '@/lib/i18n/message';
import { codeOf } from '@/lib/operator/details';
import { basisOn, isSameState, outcomeOf } from '@/lib/points/entry';
import { meterReadingSchema, type TypedReading } from '@/lib/points/meters';
import { recordConfirmation } from '../billing/confirm-usage';
import { audit } from '../platform/audit';
import { db, type Tx } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { registersAt } from '../points/load-meters';
import { loadPlace } from '../points/load-place';
import { checkRegisters, withReadings, writeReadings } from '../points/meter-readings';
import { markChanged } from '../points/point';
import { toTenancy } from '../points/tenancy';
import { takePoint } from './take';

/** `confirmed` vouches for the consumption that the reading gives, however doubtful. */
export const enterReadingInput = meterReadingSchema.extend({ id: idInput, confirmed: z.boolean().optional() });
/** `opening` is the state that a meter with no earlier reading starts from. */
export const setReadingInput = enterReadingInput.extend({ opening: meterReadingSchema.optional() });

interface Entering {
  /** It may take the place of another state of its day. */
  replace: boolean;
  confirmed?: boolean | undefined;
}

/** Records readings of a point that the caller has taken. The last of them is the one that may be confirmed. */
export async function recordReadings(
  tx: Tx,
  actor: Staff,
  point: NetworkPoint,
  given: TypedReading[],
  { replace, confirmed }: Entering,
): Promise<void> {
  const { placeId } = toTenancy(point);
  const held = await registersAt(tx, placeId);
  const changes = given.flatMap((reading) => {
    const before = held.readings.find(({ day }) => day === reading.day);
    if (isSameState(before, reading)) return [];
    if (before && !replace) refuse(msg('server.readings.dayTaken', { day: asDay(reading.day) }), 'day', 409);
    return { before, after: { ...reading, ...(before?.newMeter && { newMeter: true }) } };
  });
  const readings = changes.map(({ after }) => after);
  checkRegisters(
    withReadings(held, readings),
    readings.map(({ day }) => day),
  );
  if (readings.length > 0) {
    await markChanged(tx, placeId);
    await writeReadings(
      tx,
      readings.map((reading) => ({ ...reading, placeId })),
    );
  }
  for (const details of changes) {
    const values = { eic: codeOf(point), day: asDay(details.after.day) };
    const what = msg(details.before ? 'points.meters.audit.readingChanged' : 'operator.audit.readingAdded', values);
    await audit(tx, actor, what, ['networkPoint', point.id], { details });
  }
  const last = given.at(-1);
  if (!confirmed || !last) return;
  const basis = basisOn(await loadPlace(tx, placeId), last.day);
  const used = basis.saved && outcomeOf(basis, basis.saved)?.used;
  if (used && basis.tenancyId) await recordConfirmation(tx, actor, basis.tenancyId, used);
}

function enter(actor: Staff, input: z.output<typeof setReadingInput>, replace: boolean): Promise<void> {
  const { id, confirmed, opening, ...reading } = input;
  if (opening && opening.day >= reading.day) refuse(msg('points.meters.refusal.openingLate'), 'opening.day');
  return db.$transaction(async (tx) =>
    recordReadings(tx, actor, await takePoint(tx, actor, id), opening ? [opening, reading] : [reading], {
      replace,
      confirmed,
    }),
  );
}

export async function addPointReading(actor: Staff, input: z.output<typeof enterReadingInput>): Promise<void> {
  return enter(actor, input, false);
}

/** Adds the day's reading, or corrects it. */
export async function setPointReading(actor: Staff, input: z.output<typeof setReadingInput>): Promise<void> {
  return enter(actor, input, true);
}

/** For a form with several states: a register's problem goes to the state of this name. */
export async function asField(name: string, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const problems = error.problems.map(({ field, message }) => ({
      field: `${name}.${field === 'ntKwh' ? field : 'vtKwh'}`,
      message,
    }));
    throw new Refusal(problems, error.status);
  }
}
