import type { Day } from '@/lib/core/calendar';
import { dec } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { asDay, asNumber, msg } from '@/lib/i18n/message';
import type { MeterReading } from '@/lib/points/stored-readings';
import { found } from '../platform/access';
import type { Tx } from '../platform/db';
import { today } from '../platform/today';
import { toMeterReading } from './load-readings';
import { markChanged } from './point';

async function neighbours(tx: Tx, pointId: string, day: Day): Promise<(MeterReading | null)[]> {
  const before = await tx.meterReading.findFirst({ where: { pointId, day: { lt: day } }, orderBy: { day: 'desc' } });
  const after = await tx.meterReading.findFirst({ where: { pointId, day: { gt: day } }, orderBy: { day: 'asc' } });
  return [before, after].map((row) => row && toMeterReading(row));
}

function checkOrder(earlier: MeterReading, later: MeterReading): void {
  if (later.newMeter) return;
  if ((earlier.ntKwh === undefined) !== (later.ntKwh === undefined))
    refuse(msg('server.readings.otherRegisters'), 'ntKwh');
  for (const register of ['vtKwh', 'ntKwh'] as const) {
    const [first = '0', second = '0'] = [earlier[register], later[register]];
    if (dec(second).gte(first)) continue;
    const values = { first: asNumber(first), from: asDay(earlier.day), second: asNumber(second), to: asDay(later.day) };
    refuse(msg('server.readings.runsBackwards', values), register);
  }
}

export async function addMeterReading(tx: Tx, pointId: string, reading: MeterReading): Promise<void> {
  const { day, vtKwh, ntKwh = null, newMeter = false } = reading;
  if (day > today()) refuse(msg('server.readings.inFuture'), 'day');
  await markChanged(tx, pointId);
  if (await tx.meterReading.count({ where: { pointId, day } }))
    refuse(msg('server.readings.dayTaken', { day: asDay(day) }), 'day', 409);
  const [before, after] = await neighbours(tx, pointId, day);
  if (before) checkOrder(before, reading);
  if (after) checkOrder(reading, after);
  await tx.meterReading.create({ data: { pointId, day, vtKwh, ntKwh, newMeter } });
}

export async function removeMeterReading(tx: Tx, pointId: string, day: Day): Promise<void> {
  await markChanged(tx, pointId);
  const { newMeter } = found(await tx.meterReading.findFirst({ where: { pointId, day } }));
  await tx.meterReading.deleteMany({ where: { pointId, day } });
  // The next reading is now the new meter's first, and must not be subtracted from the old meter's last.
  const [, after] = await neighbours(tx, pointId, day);
  if (newMeter && after) await tx.meterReading.updateMany({ where: { pointId, day: after.day }, data: { newMeter } });
}
