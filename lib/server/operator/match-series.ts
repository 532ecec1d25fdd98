import { groupBy } from '@/lib/core/group-by';
import { meterKey } from '@/lib/readings/meter-states';
import { visible } from '../platform/access';
import { db } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { toTenancy } from '../points/tenancy';

/** How a file names a point. Only the round's own sheet has `pointId`. */
export interface Naming {
  pointId?: string;
  eic?: string;
  meter?: string;
}

export interface MatchedPoint {
  id: string;
  name: string;
  placeId: string;
}

/** Finds the operator's points, each as its latest tenancy. A meter number that could mean two finds neither. */
export async function pointFinder(
  actor: Staff,
  namings: Naming[],
): Promise<(naming: Naming) => MatchedPoint | undefined> {
  const ours = visible.networkPoints(actor);
  const meters = namings.some(({ meter }) => meter)
    ? await db.meter.findMany({
        where: { point: { networkPoint: ours } },
        select: { pointId: true, number: true },
        orderBy: { from: 'asc' },
      })
    : [];
  const newest = new Map(meters.map((meter) => [meter.pointId, meter]));
  const numbered = groupBy(meters, ({ number }) => meterKey(number ?? ''));
  const placesWith = (number: string | undefined): string[] => {
    const ever = (number && numbered.get(meterKey(number))) || [];
    const hanging = ever.filter((meter) => newest.get(meter.pointId) === meter);
    return [...new Set((hanging.length > 0 ? hanging : ever).map(({ pointId }) => pointId))];
  };
  const ids = namings.flatMap(({ pointId, meter }) => [pointId ?? [], placesWith(meter)].flat());
  const rows = await db.networkPoint.findMany({
    where: {
      ...ours,
      OR: [{ eic: { in: namings.flatMap(({ eic }) => eic ?? []) } }, { id: { in: ids } }, { placeId: { in: ids } }],
    },
    orderBy: { since: { sort: 'asc', nulls: 'first' } },
  });
  const byEic = new Map(rows.map((row) => [row.eic, row]));
  const byPlace = new Map(rows.map((row) => [toTenancy(row).placeId, row]));
  return ({ pointId, eic, meter }) => {
    const [place, another] = pointId ? [pointId] : placesWith(meter);
    const hung = place && !another ? byPlace.get(place) : undefined;
    // A meter number cannot overrule the EIC that both the file and the point have.
    const row = eic && !pointId ? (byEic.get(eic) ?? (hung?.eic ? undefined : hung)) : hung;
    return row && { id: row.id, name: row.name, placeId: toTenancy(row).placeId };
  };
}
