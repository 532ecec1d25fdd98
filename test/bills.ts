import type { MeterData } from '@/lib/readings/reading';
import { confirmUsage } from '@/lib/server/billing/confirm-usage';
import { previewPoint } from '@/lib/server/billing/preview-point';
import { runNow } from '@/lib/server/billing/start-run';
import { db } from '@/lib/server/platform/db';
import { storeReadings } from '@/lib/server/points/store-readings';
import type { World } from './factories';
import { steadyProfile } from './steady-profile';

export async function putReadings(pointId: string, data: MeterData): Promise<void> {
  await db.$transaction((tx) =>
    storeReadings(tx, { pointId, name: 'readings.csv', data, uploadedById: null, onConflict: 'replace' }),
  );
}

export function putSteady(pointId: string, period: string, kw: number): Promise<void> {
  return putReadings(pointId, { profile: steadyProfile(period, kw) });
}

/**
 * Stores a period's readings (a steady `kw`, or `data`) and bills the point for it. Other readings for the same
 * period give a correcting bill. A doubtful consumption is confirmed.
 */
export async function makeBill(
  { staff, networkPointId: pointId }: Pick<World, 'staff' | 'networkPointId'>,
  { period = '2025-03', kw = 2, data = { profile: steadyProfile(period, kw) } as MeterData } = {},
): Promise<{ billId: string; number: string; runId: string }> {
  await putReadings(pointId, data);
  for (const { from, to, doubtfulKwh: kwh } of (await previewPoint(staff, pointId, period)).periods)
    if (kwh) await confirmUsage(staff, { pointId, from, to, kwh });
  const { id: runId } = await runNow(staff, { period, pointId });
  const bill = await db.bill.findFirst({ where: { runId }, orderBy: { number: 'desc' } });
  if (!bill) throw new Error(`No bill: ${JSON.stringify(await db.billRunItem.findFirst({ where: { runId } }))}`);
  return { billId: bill.id, number: bill.number, runId };
}

/** Copies of a network point, each with its contracts and readings and a customer of its own. */
export async function copyPoint(pointId: string, copies: number): Promise<void> {
  await db.$executeRaw`
    WITH copy AS (SELECT gen_random_uuid()::text AS id, n FROM generate_series(1, ${copies}::int) n),
    original AS (SELECT * FROM "NetworkPoint" WHERE id = ${pointId}),
    points AS (INSERT INTO "Point" (id) SELECT id FROM copy),
    customers AS (
      INSERT INTO "Customer" (id, "operatorId", name, address, street, postcode, city, "taxId")
      SELECT copy.id, "operatorId", 'Customer ' || n, address, street, postcode, city, "taxId"
      FROM copy, "Customer" customer WHERE customer.id = (SELECT "customerId" FROM original)),
    network AS (
      INSERT INTO "NetworkPoint" (id, "operatorId", "customerId", eic, name, address)
      SELECT copy.id, "operatorId", copy.id, left(eic, 10) || lpad(n::text, 6, '0'), 'Point ' || left(copy.id, 8), address
      FROM copy, original),
    contracts AS (
      INSERT INTO "Contract" ("pointId", "from", rate, terms)
      SELECT copy.id, "from", rate, terms FROM copy, "Contract" WHERE "pointId" = ${pointId}),
    uploads AS (
      INSERT INTO "Upload" (id, "pointId", rank, name, "from", "to")
      SELECT copy.id || upload.id, copy.id, rank, name, "from", "to" FROM copy, "Upload" upload WHERE "pointId" = ${pointId})
    INSERT INTO "ProfileMonth" ("uploadId", "pointId", month, channel, start, clock, values, flags)
    SELECT copy.id || "uploadId", copy.id, month, channel, start, clock, values, flags
    FROM copy, "ProfileMonth" WHERE "pointId" = ${pointId}`;
}
