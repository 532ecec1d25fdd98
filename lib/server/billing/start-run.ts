import { z } from 'zod';
import { daysOfRun, DEFAULT_DUE_DAYS, runPeriodInput } from '@/lib/billing/billable';
import { isWholeMonth } from '@/lib/core/calendar';
import { idInput } from '@/lib/core/form-input';
import { nonNegativeDecimal } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { asDay, asMonth, msg } from '@/lib/i18n/message';
import { found, visible } from '../platform/access';
import { audit } from '../platform/audit';
import type { Actor } from '../platform/identity/actor';
import { db } from '../platform/db';
import { enqueue } from '../platform/jobs/enqueue';
import { today } from '../platform/today';
import { billBatch, billBatchJob } from './bill-batch';

/** Points in a batch. A year has up to twelve bills for each. */
const BATCH_SIZE = { month: 100, year: 10 };
const LONGEST_DUE_DAYS = 180;

export const startRunInput = z.strictObject({
  period: runPeriodInput,
  preview: z.boolean().optional(),
  pointId: idInput.optional(),
  dueDays: nonNegativeDecimal.transform(Number).pipe(z.int().max(LONGEST_DUE_DAYS)).optional(),
});

type StartRun = z.output<typeof startRunInput>;

/** The operator's last choice stands until it makes another. */
export async function usualDueDays(operatorId: string): Promise<number> {
  const last = await db.billRun.findFirst({ where: { operatorId, preview: false }, orderBy: { createdAt: 'desc' } });
  return last?.dueDays ?? DEFAULT_DUE_DAYS;
}

/** Lists the points supplied in the period, and queues a job for each batch of them. */
export async function startRun(actor: Actor<'staff'>, input: StartRun): Promise<{ id: string; batches: number }> {
  const { operatorId } = actor;
  const { period, preview = false, pointId = null, dueDays = await usualDueDays(operatorId) } = input;
  const days = daysOfRun(period);
  if (pointId) found(await db.networkPoint.findFirst({ where: { id: pointId, ...visible.networkPoints(actor) } }));
  if (days.to >= today()) refuse(msg('billing.refusal.notOver', { day: asDay(days.to) }), 'period');
  const { billsFrom } = await db.operator.findUniqueOrThrow({ where: { id: operatorId } });
  if (billsFrom && days.to < billsFrom)
    refuse(msg('points.meters.refusal.beforeStart', { month: asMonth(billsFrom) }), 'period');
  const since = billsFrom && billsFrom > days.from ? `${billsFrom}-01` : days.from;
  const size = isWholeMonth(days) ? BATCH_SIZE.month : BATCH_SIZE.year;

  return db.$transaction(async (tx) => {
    if (!pointId) await tx.billRun.deleteMany({ where: { operatorId, ...days, preview: true } });
    const { id } = await tx.billRun.create({
      data: { operatorId, ...days, preview, pointId, dueDays, startedBy: actor.name },
    });
    // A point that was billed for these days takes part even if its supply no longer covers them.
    const points = await tx.$executeRaw`
      INSERT INTO "BillRunItem" ("runId", "pointId", "batch")
      SELECT ${id}, point."id", (row_number() OVER (ORDER BY point."searchText", point."id") - 1) / ${size}
      FROM "NetworkPoint" point
      WHERE point."operatorId" = ${operatorId} AND (${pointId}::text IS NULL OR point."id" = ${pointId}) AND (
        (coalesce(point."endedOn" >= ${since}, true)
          AND EXISTS (SELECT FROM "Contract" WHERE "pointId" = point."id" AND "from" <= ${days.to}))
        OR EXISTS (SELECT FROM "Bill" WHERE "pointId" = point."id" AND "to" BETWEEN ${days.from} AND ${days.to}))`;
    if (points === 0) refuse(msg('billing.refusal.noPoints'), 'period');
    const batches = Math.ceil(points / size);
    for (let batch = 0; batch < batches; batch++) await enqueue(tx, billBatchJob, { runId: id, batch });
    if (!preview) {
      const values = { period: isWholeMonth(days) ? asMonth(period) : period, points };
      await audit(tx, actor, msg('billing.audit.run', values), ['billRun', id]);
    }
    return { id, batches };
  });
}

/** Does a small run's work at once, without waiting for a worker, whose jobs then find nothing left. */
export async function runNow(actor: Actor<'staff'>, input: StartRun): Promise<{ id: string }> {
  const { id, batches } = await startRun(actor, input);
  for (let batch = 0; batch < batches; batch++) await billBatch({ runId: id, batch });
  return { id };
}
