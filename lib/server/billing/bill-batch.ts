import { z } from 'zod';
import type { RunItemStatus } from '@/generated/prisma/client';
import type { Plan } from '@/lib/billing/plan';
import { addTotals } from '@/lib/billing/totals';
import { worded } from '@/lib/i18n/say';
import { db, lock, type Tx } from '../platform/db';
import { handle, type JobKind } from '../platform/jobs/job';
import { today } from '../platform/today';
import { draftBills, issueBills } from './issue-bills';
import { loadSeller, planPoints, type PlannedPoint } from './plan-points';

interface Batch {
  runId: string;
  batch: number;
}

export const billBatchJob: JobKind<Batch> = {
  name: 'bill-batch',
  data: z.object({ runId: z.string(), batch: z.int() }),
  // A batch takes about a second. Should one outlast this, its retry only waits for it.
  queue: { expireInSeconds: 30, retryLimit: 20 },
};

function statusOf({ issues, blocked, unchanged }: Plan): RunItemStatus {
  if (blocked.length > 0) return 'blocked';
  if (issues.length > 0) return 'billed';
  return unchanged.length > 0 ? 'unchanged' : 'skipped';
}

async function recordOutcomes(tx: Tx, { runId, batch }: Batch, points: PlannedPoint[]): Promise<void> {
  const items = points.map(({ pointId, plan }) => ({
    pointId,
    status: statusOf(plan),
    reasons: plan.blocked.length > 0 ? { sk: worded('sk', plan.blocked), en: worded('en', plan.blocked) } : null,
    bills: plan.issues.length,
    corrections: plan.issues.filter(({ corrects }) => corrects).length,
    ...addTotals(plan.issues.map(({ due }) => due)),
  }));
  // Batches end one at a time, so the last of them sees that it is the last.
  await tx.$executeRaw`SELECT FROM "BillRun" WHERE "id" = ${runId} FOR NO KEY UPDATE`;
  await tx.$executeRaw`
    UPDATE "BillRunItem" item
    SET ("status", "reasons", "bills", "corrections", "net", "vat", "gross")
      = (new."status", new."reasons", new."bills", new."corrections", new."net", new."vat", new."gross")
    FROM jsonb_populate_recordset(NULL::"BillRunItem", ${JSON.stringify(items)}::text::jsonb) new
    WHERE item."runId" = ${runId} AND item."status" = 'waiting' AND item."batch" = ${batch}
      AND item."pointId" = new."pointId"`;
}

async function finishIfDone(tx: Tx, runId: string): Promise<void> {
  await tx.billRun.updateMany({
    where: { id: runId, finishedAt: null, items: { none: { status: 'waiting' } } },
    data: { finishedAt: new Date() },
  });
}

/**
 * Bills a batch of a run's points in one transaction: its bills, numbers, mail and outcomes exist together or not
 * at all. A point is locked before its earlier bills are read, so no two runs can both find it unbilled.
 */
export async function billBatch({ runId, batch }: Batch): Promise<void> {
  const run = await db.billRun.findUnique({ where: { id: runId } });
  if (!run || run.finishedAt) return;
  const seller = await loadSeller(run.operatorId);
  await db.$transaction(async (tx) => {
    await lock(tx, `bill run ${runId} ${batch}`);
    const items = await tx.billRunItem.findMany({
      where: { runId, status: 'waiting', batch },
      select: { pointId: true },
    });
    if (items.length === 0) return finishIfDone(tx, runId);
    const pointIds = items.map(({ pointId }) => pointId);
    if (!run.preview)
      await tx.$executeRaw`SELECT FROM "Point" WHERE "id" = ANY(${pointIds}) ORDER BY "id" FOR NO KEY UPDATE`;
    const points = await planPoints(tx, seller, pointIds, { from: run.from, to: run.to });
    if (!run.preview)
      await issueBills(tx, run, await draftBills(tx, points, { issuedOn: today(), dueDays: run.dueDays }));
    await recordOutcomes(tx, { runId, batch }, points);
    await finishIfDone(tx, runId);
  });
}

export const billBatchHandler = handle(billBatchJob, billBatch);
