import type { NetworkPoint } from '@/generated/prisma/client';
import type { DayRange } from '@/lib/core/calendar';
import { EARLIEST_DAY, LATEST_DAY } from '@/lib/core/input';
import type { Tx } from '../platform/db';

/** Where a point's meters and readings are kept, and the days of them that are its customer's. */
export interface Tenancy extends DayRange {
  placeId: string;
}

type Row = Pick<NetworkPoint, 'id'> & Partial<Pick<NetworkPoint, 'placeId' | 'since' | 'endedOn'>>;

export function toTenancy({ id, placeId, since, endedOn }: Row): Tenancy {
  return { placeId: placeId ?? id, from: since ?? EARLIEST_DAY, to: endedOn ?? LATEST_DAY };
}

/** A private point is its own place, on all days. */
export async function loadTenancies(tx: Tx, pointIds: string[]): Promise<(pointId: string) => Tenancy> {
  const rows = await tx.networkPoint.findMany({
    where: { id: { in: pointIds } },
    select: { id: true, placeId: true, since: true, endedOn: true },
  });
  const byId = new Map(rows.map((row) => [row.id, row]));
  return (id) => toTenancy(byId.get(id) ?? { id });
}

export async function loadTenancy(tx: Tx, pointId: string): Promise<Tenancy> {
  return (await loadTenancies(tx, [pointId]))(pointId);
}

/** A filter for all the tenancies of a place. */
export const atPlace = (placeId: string): { OR: [{ id: string }, { placeId: string }] } => ({
  OR: [{ id: placeId }, { placeId }],
});
