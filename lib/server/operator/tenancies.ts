import type { NetworkPoint } from '@/generated/prisma/client';
import type { Day } from '@/lib/core/calendar';
import { refuse } from '@/lib/core/refusal';
import { asDay, msg } from '@/lib/i18n/message';
import type { Tx } from '../platform/db';
import { loadContracts } from '../points/contracts';
import { atPlace, toTenancy } from '../points/tenancy';

export interface ListedTenancy {
  id: string;
  customer: { id: string; name: string };
  from: Day | undefined;
  endedOn: Day | null;
}

/** All those of an authorised point, oldest first. */
export async function listTenancies(tx: Tx, point: NetworkPoint): Promise<ListedTenancy[]> {
  const rows = await tx.networkPoint.findMany({
    where: atPlace(toTenancy(point).placeId),
    orderBy: { since: { sort: 'asc', nulls: 'first' } },
    include: { customer: { select: { id: true, name: true } } },
  });
  const first = await tx.contract.aggregate({ where: { pointId: toTenancy(point).placeId }, _min: { from: true } });
  return rows.map(({ id, customer, since, endedOn }) => ({
    id,
    customer,
    from: since ?? first._min.from ?? undefined,
    endedOn,
  }));
}

export function nextTenancy(tx: Tx, point: NetworkPoint): Promise<NetworkPoint | null> {
  const { placeId, from } = toTenancy(point);
  return tx.networkPoint.findFirst({ where: { placeId, since: { gt: from } }, orderBy: { since: 'asc' } });
}

/** After a change of its contracts: a later tenancy begins with the first of them, and after the one before it. */
export async function followContracts(tx: Tx, point: NetworkPoint): Promise<void> {
  const [first] = await loadContracts(tx, point.id);
  if (!point.since || !first || first.from === point.since) return;
  const before = await tx.networkPoint.aggregate({
    where: { ...atPlace(toTenancy(point).placeId), endedOn: { lt: point.since } },
    _max: { endedOn: true },
  });
  const { endedOn } = before._max;
  if (endedOn && first.from <= endedOn)
    refuse(msg('points.meters.refusal.startsEarly', { day: asDay(endedOn) }), 'from');
  if (point.endedOn && point.endedOn < first.from)
    refuse(msg('operator.refusal.endsBeforeStart', { day: asDay(first.from) }), 'from');
  await tx.networkPoint.update({ where: { id: point.id }, data: { since: first.from } });
}
