import type { Experience } from '@/lib/billing/price-period';
import { addMonths, type DayRange } from '@/lib/core/calendar';
import { groupBy } from '@/lib/core/group-by';
import { usedIn } from '@/lib/points/doubts';
import type { Tx } from '../platform/db';

const MONTHS_BACK = 13;

type Row = DayRange & { pointId: string; kwh: string | null; confirmed: boolean };

/** What a run holds these points' consumption against. */
export async function loadExperience(
  tx: Tx,
  pointIds: string[],
  run: DayRange,
): Promise<(pointId: string) => Experience> {
  const rows = await tx.$queryRaw<Row[]>`
    SELECT "pointId", "from", "to", billed_kwh("document")::text AS "kwh", false AS "confirmed" FROM "Bill" bill
    WHERE "pointId" = ANY(${pointIds}) AND "to" BETWEEN ${addMonths(run.from, -MONTHS_BACK)} AND ${run.to}
      AND NOT "cancels" AND NOT EXISTS (SELECT FROM "Bill" WHERE "correctsId" = bill."id")
    UNION ALL
    SELECT "pointId", "from", "to", "kwh", true FROM "UsageConfirmation"
    WHERE "pointId" = ANY(${pointIds}) AND "to" BETWEEN ${run.from} AND ${run.to}`;
  const byPoint = groupBy(rows, ({ pointId }) => pointId);
  return (pointId) => {
    const own = byPoint.get(pointId) ?? [];
    return {
      billed: usedIn(own.filter(({ confirmed }) => !confirmed)),
      confirmed: usedIn(own.filter(({ confirmed }) => confirmed)),
    };
  };
}
