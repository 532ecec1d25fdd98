import { daysOfRun } from '@/lib/billing/billable';
import { DAY_MS } from '@/lib/core/calendar';
import { instantAt } from '@/lib/readings/clock';
import { QUARTER_HOUR_MS, type Profile } from '@/lib/readings/profile';
import type { MeterData } from '@/lib/readings/reading';
import { runNow } from '@/lib/server/billing/start-run';
import { db } from '@/lib/server/db';
import { storeReadings } from '@/lib/server/points/store-readings';
import type { World } from './factories';

/** A month or a year (`2025-03`, `2025`) at one steady power. */
export function steadyProfile(period: string, kw: number): Profile {
  const { from, to } = daysOfRun(period);
  const [start, end] = [instantAt(Date.parse(from), 'local'), instantAt(Date.parse(to) + DAY_MS, 'local')];
  const offtake = new Float64Array((end - start) / QUARTER_HOUR_MS).fill(Math.round(kw * 1e6));
  return { start, clock: 'local', channels: { offtake } };
}

export async function putReadings(pointId: string, data: MeterData): Promise<void> {
  await db.$transaction((tx) =>
    storeReadings(tx, { pointId, name: 'readings.csv', data, uploadedById: null, onConflict: 'replace' }),
  );
}

/**
 * Stores a period's readings (a steady `kw`, or `data`) and bills the point for it. Other readings for the same
 * period give a correcting bill.
 */
export async function makeBill(
  { staff, networkPointId: pointId }: Pick<World, 'staff' | 'networkPointId'>,
  { period = '2025-03', kw = 2, data = { profile: steadyProfile(period, kw) } as MeterData } = {},
): Promise<{ billId: string; number: string; runId: string }> {
  await putReadings(pointId, data);
  const { id: runId } = await runNow(staff, { period, pointId });
  const bill = await db.bill.findFirst({ where: { runId }, orderBy: { number: 'desc' } });
  if (!bill) throw new Error(`No bill: ${JSON.stringify(await db.billRunItem.findFirst({ where: { runId } }))}`);
  return { billId: bill.id, number: bill.number, runId };
}
