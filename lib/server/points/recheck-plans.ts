import { z } from 'zod';
import type { Prisma } from '@/generated/prisma/client';
import type { Tx } from '../platform/db';
import { enqueue } from '../platform/jobs/enqueue';
import type { JobKind } from '../platform/jobs/job';

export const checkPlanJob: JobKind<{ pointId: string }> = {
  name: 'check-plan',
  data: z.object({ pointId: z.string() }),
};

/** Has the plan of each of these customers' points checked again, where someone has asked to be told. */
export async function recheckPlans(tx: Tx, where: Prisma.PrivatePointWhereInput): Promise<void> {
  const watched = { organisation: { users: { some: { planWatch: { isNot: null } } } } };
  for (const { id } of await tx.privatePoint.findMany({ where: { AND: [where, watched] }, select: { id: true } }))
    await enqueue(tx, checkPlanJob, { pointId: id });
}
