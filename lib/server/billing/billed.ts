import type { Prisma } from '@/generated/prisma/client';
import type { FrozenBill } from '@/lib/billing/frozen';
import type { Billed } from '@/lib/billing/plan';
import { addTotals, type Totals } from '@/lib/billing/totals';
import { countDays, type Day, type DayRange } from '@/lib/core/calendar';
import type { Tx } from '../platform/db';

export function toTotals({ net, vat, gross }: Record<keyof Totals, Prisma.Decimal | null>): Totals {
  return { net: net?.toFixed(2) ?? '0.00', vat: vat?.toFixed(2) ?? '0.00', gross: gross?.toFixed(2) ?? '0.00' };
}

/** Each point's latest bill of each period that starts in the year. */
export async function loadBilled(tx: Tx, pointIds: string[], year: DayRange): Promise<Map<string, Map<Day, Billed>>> {
  const rows = await tx.$queryRaw<(Omit<Billed, 'totals'> & Totals & { pointId: string })[]>`
    SELECT "id", "pointId", "number", "from", "to", "correction", "cancels" AS "cancelled",
      "net"::text, "vat"::text, "gross"::text, "document" #> '{inputs,ntHours}' AS "ntHours",
      coalesce(("document" #>> '{seller,vatPayer}')::boolean, nullif("vat" <> 0, false)) AS "vatPayer"
    FROM "Bill" WHERE "pointId" = ANY(${pointIds}) AND "from" BETWEEN ${year.from} AND ${year.to}
    ORDER BY "from", "correction"`;
  const billed = new Map(pointIds.map((id) => [id, new Map<Day, Billed>()]));
  for (const { pointId, net, vat, gross, ...bill } of rows) {
    const before = billed.get(pointId)?.get(bill.from);
    const totals = before ? addTotals([before.totals, { net, vat, gross }]) : { net, vat, gross };
    const earlier = before && {
      original: before.original ?? before.number,
      vatPayer: bill.vatPayer ?? before.vatPayer,
    };
    billed.get(pointId)?.set(bill.from, { ...bill, totals, ...earlier });
  }
  return billed;
}

export async function loadDocuments(tx: Tx, billIds: string[]): Promise<Map<string, FrozenBill>> {
  if (billIds.length === 0) return new Map();
  const rows = await tx.bill.findMany({ where: { id: { in: billIds } }, select: { id: true, document: true } });
  return new Map(rows.map(({ id, document }) => [id, document as unknown as FrozenBill]));
}

/** The kWh of each point whose bills cover the whole year. It spares a run a year of quarter-hours per point. */
export async function loadBilledEnergy(tx: Tx, pointIds: string[], year: DayRange): Promise<Map<string, string>> {
  const rows = await tx.$queryRaw<{ pointId: string; kwh: string }[]>`
    SELECT "pointId", trim_scale(coalesce(sum(billed_kwh("document")), 0))::text AS "kwh"
    FROM "Bill" bill
    WHERE "pointId" = ANY(${pointIds}) AND "from" BETWEEN ${year.from} AND ${year.to}
      AND NOT "cancels" AND NOT EXISTS (SELECT FROM "Bill" WHERE "correctsId" = bill."id")
    GROUP BY "pointId" HAVING sum("to"::date - "from"::date + 1) = ${countDays(year)}`;
  return new Map(rows.map(({ pointId, kwh }) => [pointId, kwh]));
}
