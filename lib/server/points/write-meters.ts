import type { DatedMeter } from '@/lib/points/meters';
import type { Tx } from '../platform/db';

/** Lets a search find all the tenancies of these places by the number of any of their meters. */
export async function indexMeters(tx: Tx, placeIds: string[]): Promise<void> {
  await tx.$executeRaw`
    UPDATE "NetworkPoint" point SET "meterNumbers" =
      (SELECT string_agg("number", ' ' ORDER BY "from") FROM "Meter" WHERE "pointId" = coalesce(point."placeId", point."id"))
    WHERE "id" IN (SELECT unnest(tenancies(${placeIds})))`;
}

/** Writes meters over any of the same places and first days. */
export async function writeMeters(tx: Tx, meters: (DatedMeter & { placeId: string })[]): Promise<void> {
  if (meters.length === 0) return;
  const rows = meters.map(({ placeId, first, ...meter }) => ({
    ...meter,
    pointId: placeId,
    firstVtKwh: first?.vtKwh,
    firstNtKwh: first?.ntKwh,
  }));
  await tx.$executeRaw`
    INSERT INTO "Meter" SELECT * FROM jsonb_populate_recordset(NULL::"Meter", ${JSON.stringify(rows)}::text::jsonb)
    ON CONFLICT ("pointId", "from") DO UPDATE SET ("number", "multiplier", "registers", "digits", "firstVtKwh", "firstNtKwh")
      = (excluded."number", excluded."multiplier", excluded."registers", excluded."digits", excluded."firstVtKwh", excluded."firstNtKwh")`;
  await indexMeters(
    tx,
    meters.map(({ placeId }) => placeId),
  );
}
