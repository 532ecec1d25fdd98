import { z } from 'zod';
import { idInput } from '@/lib/core/form-input';
import { dayInput } from '@/lib/core/input';
import { asDay, asNumber, msg } from '@/lib/i18n/message';
import { codeOf } from '@/lib/operator/details';
import type { Used } from '@/lib/points/doubts';
import { found, visible } from '../platform/access';
import { audit } from '../platform/audit';
import { db, type Tx } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { enqueue } from '../platform/jobs/enqueue';
import { billBatch, billBatchJob } from './bill-batch';

/** With `runId`, the point's row in that preview is worked out again. */
export const confirmUsageInput = z.strictObject({
  pointId: idInput,
  from: dayInput,
  to: dayInput,
  kwh: z
    .string()
    .max(40)
    .regex(/^\d+(\.\d+)?$/),
  runId: idInput.optional(),
});

/** Lets a bill for exactly these days and this energy be issued, however doubtful. */
export async function recordConfirmation(
  tx: Tx,
  actor: Staff,
  pointId: string,
  { from, to, kwh }: Used,
): Promise<void> {
  const point = found(await tx.networkPoint.findFirst({ where: { id: pointId, ...visible.networkPoints(actor) } }));
  const { count } = await tx.usageConfirmation.createMany({ data: { pointId, from, to, kwh }, skipDuplicates: true });
  const values = { point: codeOf(point), kwh: asNumber(kwh), from: asDay(from), to: asDay(to) };
  if (count > 0) await audit(tx, actor, msg('points.meters.audit.confirmed', values), ['networkPoint', pointId]);
}

export async function confirmUsage(
  actor: Staff,
  { pointId, runId, ...used }: z.output<typeof confirmUsageInput>,
): Promise<void> {
  const item = await db.$transaction(async (tx) => {
    await recordConfirmation(tx, actor, pointId, used);
    if (!runId) return undefined;
    const [reopened] = await tx.billRunItem.updateManyAndReturn({
      where: { runId, pointId, run: { preview: true } },
      data: { status: 'waiting' },
    });
    if (!reopened) return undefined;
    await tx.billRun.update({ where: { id: runId }, data: { finishedAt: null } });
    // Should this process end before it is done, a worker finishes the preview.
    await enqueue(tx, billBatchJob, { runId, batch: reopened.batch });
    return reopened;
  });
  if (item) await billBatch(item);
}
