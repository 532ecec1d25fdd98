import type { Day } from '@/lib/core/calendar';
import { refuse, Refusal } from '@/lib/core/refusal';
import { asDay, msg } from '@/lib/i18n/message';
import { problemIn, withMeters, type TypedReading } from '@/lib/points/meters';
import { found } from '../platform/access';
import type { Tx } from '../platform/db';
import { today } from '../platform/today';
import { registersAt, type Registers } from './load-meters';
import { markChanged } from './point';
import { loadTenancy } from './tenancy';

/** The registers with these readings in place of any of the same days. */
export function withReadings({ meters, readings }: Registers, added: TypedReading[]): Registers {
  const days = new Set(added.map(({ day }) => day));
  const kept = readings.filter(({ day }) => !days.has(day));
  return { meters, readings: [...kept, ...added].sort((a, b) => a.day.localeCompare(b.day)) };
}

/** Refuses registers in which a reading of one of `days`, or of any day, is not possible. */
export function checkRegisters({ meters, readings }: Registers, days?: Day[]): void {
  if (days?.some((day) => day > today())) refuse(msg('server.readings.inFuture'), 'day');
  const problem = problemIn(withMeters(readings, meters), days);
  if (problem) throw new Refusal([problem]);
}

/** Writes checked readings over any of the same places and days. */
export async function writeReadings(
  tx: Tx,
  readings: (TypedReading & { placeId: string; uploadId?: string | null })[],
): Promise<void> {
  const rows = readings.map(({ placeId, newMeter = false, ...fields }) => ({ ...fields, pointId: placeId, newMeter }));
  await tx.$executeRaw`
    INSERT INTO "MeterReading" SELECT * FROM jsonb_populate_recordset(NULL::"MeterReading", ${JSON.stringify(rows)}::text::jsonb)
    ON CONFLICT ("pointId", "day") DO UPDATE SET ("vtKwh", "ntKwh", "newMeter", "uploadId")
      = (excluded."vtKwh", excluded."ntKwh", excluded."newMeter", excluded."uploadId")`;
}

export async function addMeterReading(tx: Tx, pointId: string, reading: TypedReading): Promise<void> {
  const { day } = reading;
  await markChanged(tx, pointId);
  const { placeId } = await loadTenancy(tx, pointId);
  const held = await registersAt(tx, placeId);
  if (held.readings.some((other) => other.day === day))
    refuse(msg('server.readings.dayTaken', { day: asDay(day) }), 'day', 409);
  checkRegisters(withReadings(held, [reading]), [day]);
  await writeReadings(tx, [{ ...reading, placeId }]);
}

/** Gives the reading that was removed. */
export async function removeMeterReading(tx: Tx, pointId: string, day: Day): Promise<TypedReading> {
  await markChanged(tx, pointId);
  const { placeId } = await loadTenancy(tx, pointId);
  const { readings } = await registersAt(tx, placeId);
  const removed = found(readings.find((reading) => reading.day === day));
  await tx.meterReading.deleteMany({ where: { pointId: placeId, day } });
  // The next reading is now the new meter's first, and must not be subtracted from the old meter's last.
  const after = readings.find((reading) => reading.day > day);
  if (removed.newMeter && after)
    await tx.meterReading.updateMany({ where: { pointId: placeId, day: after.day }, data: { newMeter: true } });
  return removed;
}
