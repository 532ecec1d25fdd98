import type { Contract } from '@/lib/points/contracts';
import { toJson, type Tx } from '../platform/db';

/** A place for contracts and readings. The caller creates a private or a network point with the id. */
export async function createPoint(tx: Tx, history: Contract[]): Promise<string> {
  const contracts = history.map(({ from, rate, point }) => ({ from, rate, terms: toJson(point) }));
  const { id } = await tx.point.create({ data: { contracts: { createMany: { data: contracts } } } });
  return id;
}

/** Holds the point's row until the transaction ends, so that changes to its contracts and readings take turns. */
export async function lockPoint(tx: Tx, pointId: string): Promise<void> {
  await tx.$executeRaw`SELECT FROM "Point" WHERE "id" = ${pointId} FOR NO KEY UPDATE`;
}

export async function markChanged(tx: Tx, pointId: string): Promise<void> {
  await tx.point.update({ where: { id: pointId }, data: { changedAt: new Date() } });
}
