import { createHash } from 'node:crypto';
import { z } from 'zod';
import { runPeriodOf } from '@/lib/billing/periods';
import { planCorrections, type Plan } from '@/lib/billing/plan';
import { yearOf, yearRange, type DayRange } from '@/lib/core/calendar';
import { groupBy } from '@/lib/core/group-by';
import type { Message } from '@/lib/i18n/message';
import { buildId } from '../platform/build-id';
import { db } from '../platform/db';
import { enqueue } from '../platform/jobs/enqueue';
import { handle, type JobKind } from '../platform/jobs/job';
import { loadSeller, planPoints, type Seller } from './plan-points';

/** A bill that pricing again would change by `difference`, with VAT; or that can no longer be priced, for `reasons`. */
export interface StaleBill extends DayRange {
  id: string;
  number: string;
  /** The month or year whose run corrects it, which follows the day on which its period ends now. */
  period: string;
  difference?: string;
  reasons?: Message[];
}

interface Unchecked {
  pointId: string;
  key: string;
}

/** A year of quarter-hours is near a megabyte for each point. */
const POINTS_AT_ONCE = 10;
const JOB_MS = 20_000;

const checkBillsJob: JobKind<{ operatorId: string }> = {
  name: 'check-bills',
  data: z.object({ operatorId: z.string() }),
  queue: { policy: 'stately' },
};

/**
 * The billed points where anything has happened since their bills were last priced. It names no input: whatever a bill
 * is priced from is in the seller, or in the point's or customer's row, or marks the point or another of its traction
 * group changed, or is audited.
 */
function findUnchecked(seller: Seller): Promise<Unchecked[]> {
  const shared = createHash('sha256')
    .update(JSON.stringify([buildId(), seller]))
    .digest('base64url');
  return db.$queryRaw`
    WITH traction AS (
      SELECT member."customerId", string_agg(concat_ws(' ', member, point."changedAt"), ' ' ORDER BY member."id") AS "state"
      FROM "NetworkPoint" member JOIN "Point" point USING ("id")
      WHERE member."operatorId" = ${seller.operatorId}
        AND EXISTS (SELECT FROM "Contract" WHERE "pointId" = member."id" AND "terms" @> '{"tractionGroup": true}')
      GROUP BY member."customerId")
    SELECT now."pointId", now."key" FROM (
      SELECT network."id" AS "pointId", md5(concat_ws(' ', ${shared}::text, operator."billsFrom", point."changedAt", network, customer,
        traction."state", bills."count", (SELECT count(*) FROM "AuditEntry" WHERE "subjectId" = network."id"))) AS "key"
      FROM "NetworkPoint" network
        JOIN "Point" point USING ("id")
        JOIN "Operator" operator ON operator."id" = network."operatorId"
        JOIN "Customer" customer ON customer."id" = network."customerId"
        LEFT JOIN traction ON traction."customerId" = network."customerId"
        JOIN LATERAL (SELECT count(*) FROM "Bill" WHERE "pointId" = network."id") bills ON bills."count" > 0
      WHERE network."operatorId" = ${seller.operatorId}
    ) now LEFT JOIN "BillCheck" kept USING ("pointId")
    WHERE kept."key" IS DISTINCT FROM now."key"`;
}

type Standing = Pick<StaleBill, 'id' | 'number' | 'from' | 'to'>;

function staleIn({ issues, blocked }: Plan, bills: Standing[]): StaleBill[] {
  return bills.flatMap(({ id, number, from, to }): StaleBill[] => {
    const issue = issues.find(({ corrects }) => corrects?.id === id);
    const block = blocked.find((days) => days.from === from);
    const now = issue ?? block;
    if (!now) return [];
    return [{ id, number, from, to, period: runPeriodOf(now), difference: issue?.due.gross, reasons: block?.reasons }];
  });
}

/** The keys were read before the inputs, so a change in between only causes another check. */
async function checkPoints(seller: Seller, points: Unchecked[]): Promise<void> {
  const stale = new Map(points.map(({ pointId }) => [pointId, [] as StaleBill[]]));
  const bills = await db.bill.findMany({
    where: { pointId: { in: [...stale.keys()] }, cancels: false, correctedBy: null },
    select: { id: true, number: true, from: true, to: true, pointId: true },
  });
  for (const [year, own] of groupBy(bills, ({ from }) => yearOf(from))) {
    const ofPoint = groupBy(own, ({ pointId }) => pointId);
    for (const { pointId, plan } of await planPoints(db, seller, [...ofPoint.keys()], yearRange(year), planCorrections))
      stale.get(pointId)?.push(...staleIn(plan, ofPoint.get(pointId) ?? []));
  }
  const rows = points.map((point) => ({ ...point, stale: stale.get(point.pointId) }));
  await db.$executeRaw`
    INSERT INTO "BillCheck" SELECT * FROM jsonb_populate_recordset(NULL::"BillCheck", ${JSON.stringify(rows)}::text::jsonb)
    ORDER BY "pointId" ON CONFLICT ("pointId") DO UPDATE SET "key" = excluded."key", "stale" = excluded."stale"`;
}

/** Prices again the bills that may have changed, for about `mostMs`. It gives the points that it left to a worker. */
export async function checkBills(operatorId: string, mostMs: number): Promise<string[]> {
  const seller = await loadSeller(operatorId);
  const left = await findUnchecked(seller);
  const until = performance.now() + mostMs;
  while (left.length > 0 && performance.now() < until) await checkPoints(seller, left.splice(0, POINTS_AT_ONCE));
  if (left.length > 0) await enqueue(db, checkBillsJob, { operatorId }, { singletonKey: operatorId });
  return left.map(({ pointId }) => pointId);
}

export const checkBillsHandler = handle(checkBillsJob, async ({ operatorId }) => {
  await checkBills(operatorId, JOB_MS);
});
