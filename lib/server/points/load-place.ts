import { groupBy } from '@/lib/core/group-by';
import type { MeteredPlace } from '@/lib/points/entry';
import { withMeters } from '@/lib/points/meters';
import type { Tx } from '../platform/db';
import { toHistory } from './contracts';
import { loadRegisters } from './load-meters';
import { toTenancy } from './tenancy';

/** For staff alone: it holds every tenant's readings and contracts. */
export async function loadPlaces(tx: Tx, placeIds: string[]): Promise<(placeId: string) => MeteredPlace> {
  const rows = await tx.networkPoint.findMany({
    where: { OR: [{ id: { in: placeIds } }, { placeId: { in: placeIds } }] },
    select: { id: true, placeId: true, since: true, endedOn: true },
    orderBy: { since: { sort: 'asc', nulls: 'first' } },
  });
  const contracts = await tx.contract.findMany({ where: { pointId: { in: rows.map(({ id }) => id) } } });
  const contractsOf = groupBy(contracts, ({ pointId }) => pointId);
  const tenanciesOf = groupBy(rows, ({ id, placeId }) => placeId ?? id);
  const registersOf = await loadRegisters(tx, placeIds);
  return (placeId) => {
    const { meters, readings } = registersOf(placeId);
    const tenancies = (tenanciesOf.get(placeId) ?? []).map((row) => {
      const { from, to } = toTenancy(row);
      return { id: row.id, from, to, history: toHistory(contractsOf.get(row.id) ?? []) };
    });
    return { meters, readings: withMeters(readings, meters), tenancies };
  };
}

export async function loadPlace(tx: Tx, placeId: string): Promise<MeteredPlace> {
  return (await loadPlaces(tx, [placeId]))(placeId);
}
