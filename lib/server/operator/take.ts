import type { NetworkPoint } from '@/generated/prisma/client';
import { found, visible } from '../platform/access';
import { lock, type Tx } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { lockPoint } from '../points/point';

/** Changes to an operator's customers and points take turns, so that an IČO or EIC found free stays free. */
export function lockNetwork(tx: Tx, { operatorId }: Staff): Promise<void> {
  return lock(tx, `network ${operatorId}`);
}

export async function findPoint(tx: Tx, actor: Staff, id: string): Promise<NetworkPoint> {
  return found(await tx.networkPoint.findFirst({ where: { id, ...visible.networkPoints(actor) } }));
}

/** The operator's point, held until the transaction ends. */
export async function takePoint(tx: Tx, actor: Staff, id: string): Promise<NetworkPoint> {
  await findPoint(tx, actor, id);
  await lockPoint(tx, id);
  return findPoint(tx, actor, id);
}
