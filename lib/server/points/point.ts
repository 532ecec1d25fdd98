import type { Contract } from '@/lib/points/contracts';
import { toJson, type Tx } from '../platform/db';
import { recheckPlans } from './recheck-plans';

/** A place for contracts and readings. The caller creates a private or a network point with the id. */
export async function createPoint(tx: Tx, history: Contract[]): Promise<string> {
  const contracts = history.map(({ from, rate, point }) => ({ from, rate, terms: toJson(point) }));
  const { id } = await tx.point.create({ data: { contracts: { createMany: { data: contracts } } } });
  return id;
}

/**
 * Holds the rows of the points and of their places' other tenancies until the transaction ends, so that changes to
 * their contracts and readings take turns.
 */
export async function lockPoint(tx: Tx, pointIds: string | string[]): Promise<void> {
  await tx.$executeRaw`SELECT FROM "Point" WHERE "id" IN (SELECT unnest(tenancies(${[pointIds].flat()}))) ORDER BY "id" FOR NO KEY UPDATE`;
}

/** Takes the same locks, and has the plans that rest on these points checked again. */
export async function markChanged(tx: Tx, pointIds: string | string[]): Promise<void> {
  const marked = await tx.$queryRaw<{ id: string }[]>`
    UPDATE "Point" SET "changedAt" = clock_timestamp() WHERE "id" = ANY(ARRAY(
      SELECT "id" FROM "Point" WHERE "id" IN (SELECT unnest(tenancies(${[pointIds].flat()}))) ORDER BY "id" FOR NO KEY UPDATE))
    RETURNING "id"`;
  const ids = { in: marked.map(({ id }) => id) };
  await recheckPlans(tx, { OR: [{ id: ids }, { networkPointId: ids }] });
}
