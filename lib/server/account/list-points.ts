import { visible } from '../platform/access';
import { db } from '../platform/db';
import type { Member } from './load-point';

export interface PointName {
  id: string;
  name: string;
}

/** For a select. With `operatorId`, only that operator's. */
export function listPointNames(actor: Member, operatorId?: string): Promise<PointName[]> {
  return db.privatePoint.findMany({
    where: { ...visible.privatePoints(actor), ...(operatorId && { operatorId }) },
    select: { id: true, name: true },
    orderBy: { name: 'asc' },
  });
}
