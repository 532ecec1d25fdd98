import type { Prisma } from '@/generated/prisma/client';
import type { Actor } from '../platform/identity/actor';
import type { Tx } from '../platform/db';
import { unlinkPoint } from './link';

/** With their contracts, readings and claims. The operator keeps its own point, and the requests made for it. */
export async function deletePrivatePoints(
  tx: Tx,
  actor: Actor<'customer'>,
  filter: Prisma.PrivatePointWhereInput = {},
): Promise<void> {
  const privatePoint = { ...filter, organisationId: actor.organisationId };
  const ids = (await tx.privatePoint.findMany({ where: privatePoint, select: { id: true } })).map(({ id }) => id);
  for (const linked of await tx.networkPoint.findMany({ where: { privatePoint } }))
    await unlinkPoint(tx, actor, linked);
  await tx.changeRequest.deleteMany({ where: { privatePointId: { in: ids }, networkPointId: null } });
  await tx.point.deleteMany({ where: { id: { in: ids } } });
}
