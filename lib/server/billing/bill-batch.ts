import { z } from 'zod';
import type { BillRun, RunItemStatus } from '@/generated/prisma/client';
import type { Plan } from '@/lib/billing/plan';
import { addTotals } from '@/lib/billing/totals';
import { msg, type Message } from '@/lib/i18n/message';
import { worded } from '@/lib/i18n/say';
import { isDatabaseBusy, isDatabaseDown } from '../platform/database-errors';
import { db, lock, type Tx } from '../platform/db';
import { handle, type JobKind } from '../platform/jobs/job';
import { log } from '../platform/log';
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
  // The retries span some ten minutes.
  queue: { expireInSeconds: 30, retryLimit: 8 },
};

function statusOf({ issues, blocked, unchanged }: Plan): RunItemStatus {
  if (blocked.length > 0) return 'blocked';
  if (issues.length > 0) return 'billed';
  return unchanged.length > 0 ? 'unchanged' : 'skipped';
}

async function recordOutcomes(
  tx: Tx,
  { runId, batch }: Batch,
  points: Pick<PlannedPoint, 'pointId' | 'plan'>[],
): Promise<void> {
  const items = points.map(({ pointId, plan }) => ({
    pointId,
    status: statusOf(plan),
    reasons: plan.blocked.length > 0 ? { sk: worded('sk', plan.blocked), en: worded('en', plan.blocked) } : null,
    bills: plan.issues.length,
    corrections: plan.issues.filter(({ corrects }) => corrects).length,
    ...plan.energy,
    ...addTotals(plan.issues.map(({ due }) => due)),
  }));
  // Batches end one at a time, so the last of them sees that it is the last.
  await tx.$executeRaw`SELECT FROM "BillRun" WHERE "id" = ${runId} FOR NO KEY UPDATE`;
  await tx.$executeRaw`
    UPDATE "BillRunItem" item
    SET ("status", "reasons", "bills", "corrections", "net", "vat", "gross", "kwh", "change")
      = (new."status", new."reasons", new."bills", new."corrections", new."net", new."vat", new."gross", new."kwh", new."change")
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

/** Runs `work` in a transaction that has the batch to itself, on its points that still wait. */
function inBatch(
  job: Batch,
  only: string | undefined,
  work: (tx: Tx, pointIds: string[]) => Promise<void>,
): Promise<void> {
  return db.$transaction(async (tx) => {
    await lock(tx, `bill run ${job.runId} ${job.batch}`);
    const pointIds = await waitingPoints(tx, job, only);
    if (pointIds.length > 0) await work(tx, pointIds);
    await finishIfDone(tx, job.runId);
  });
}

async function waitingPoints(tx: Tx, { runId, batch }: Batch, pointId?: string): Promise<string[]> {
  const items = await tx.billRunItem.findMany({
    where: { runId, status: 'waiting', batch, ...(pointId && { pointId }) },
    select: { pointId: true },
    orderBy: [{ point: { searchText: 'asc' } }, { pointId: 'asc' }],
  });
  return items.map((item) => item.pointId);
}

function block(job: Batch, { from, to }: BillRun, reason: Message, only?: string): Promise<void> {
  const plan: Plan = { issues: [], unchanged: [], blocked: [{ from, to, reasons: [reason] }] };
  return inBatch(job, only, (tx, pointIds) =>
    recordOutcomes(
      tx,
      job,
      pointIds.map((pointId) => ({ pointId, plan })),
    ),
  );
}

/** Gives the error if it lies in the work itself. One of the database's is thrown, for the job to try again. */
async function faultOf(work: Promise<void>): Promise<unknown> {
  try {
    return await work;
  } catch (error) {
    if (isDatabaseDown(error) || isDatabaseBusy(error)) throw error;
    return error;
  }
}

/**
 * Bills a batch of a run's points in one transaction: its bills, numbers, mail and outcomes exist together or not
 * at all. A point is locked before its earlier bills are read, so no two runs can both find it unbilled.
 * Should the batch fail, each point gets a transaction of its own, and only the faulty ones are blocked.
 */
export async function billBatch(job: Batch): Promise<void> {
  const run = await db.billRun.findUnique({ where: { id: job.runId } });
  if (!run || run.finishedAt) return;
  const seller = await loadSeller(run.operatorId);
  const bill = (only?: string): Promise<void> =>
    inBatch(job, only, async (tx, pointIds) => {
      if (!run.preview)
        await tx.$executeRaw`SELECT FROM "Point" WHERE "id" = ANY(${pointIds}) ORDER BY "id" FOR NO KEY UPDATE`;
      const points = await planPoints(tx, seller, pointIds, { from: run.from, to: run.to });
      if (!run.preview)
        await issueBills(tx, run, await draftBills(tx, points, { issuedOn: today(), dueDays: run.dueDays }));
      await recordOutcomes(tx, job, points);
    });
  if (!(await faultOf(bill()))) return;
  for (const pointId of await waitingPoints(db, job)) {
    const err = await faultOf(bill(pointId));
    if (!err) continue;
    log.error({ err, pointId }, 'A point could not be billed');
    await block(job, run, msg('billing.blocked.fault'), pointId);
  }
}

/** Ends the run all the same, so that staff see which points are left and can export the rest. */
async function giveUp(job: Batch): Promise<void> {
  const run = await db.billRun.findUnique({ where: { id: job.runId } });
  if (run) await block(job, run, msg('billing.blocked.givenUp'));
}

/** Release 0.1.0 left a run running when its job died, and the job itself is deleted after a week. */
export async function endAbandonedRuns(): Promise<void> {
  const batches = await db.$queryRaw<Batch[]>`
    SELECT DISTINCT item."runId", item."batch" FROM "BillRun" run JOIN "BillRunItem" item ON item."runId" = run."id"
    WHERE run."finishedAt" IS NULL AND item."status" = 'waiting'
    EXCEPT SELECT data ->> 'runId', (data ->> 'batch')::int FROM pgboss.job WHERE name = ${billBatchJob.name}`;
  for (const batch of batches) await giveUp(batch);
}

export const billBatchHandler = handle(billBatchJob, billBatch, giveUp);
