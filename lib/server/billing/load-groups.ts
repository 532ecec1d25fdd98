import { tractionGroup, type GroupMember, type GroupOf } from '@/lib/billing/traction-group';
import { monthRange, type DayRange } from '@/lib/core/calendar';
import { groupBy } from '@/lib/core/group-by';
import type { Tx } from '../platform/db';
import { toHistory } from '../points/contracts';
import { loadReadingsOfMany } from '../points/load-readings';

interface Billed {
  pointId: string;
  customerId: string;
}

/** The traction groups of these points' customers, with the quarter-hours of the months that `days` touch. */
export async function loadGroups(
  tx: Tx,
  points: Billed[],
  days: DayRange,
): Promise<(point: Billed) => GroupOf | undefined> {
  if (points.length === 0) return () => undefined;
  const rows = await tx.networkPoint.findMany({
    where: {
      customerId: { in: points.map(({ customerId }) => customerId) },
      point: { contracts: { some: { terms: { path: ['tractionGroup'], equals: true } } } },
    },
    include: { point: { include: { contracts: true } } },
    orderBy: { id: 'asc' },
  });
  const months = { from: monthRange(days.from).from, to: monthRange(days.to).to };
  const readingsOf = await loadReadingsOfMany(
    tx,
    rows.map(({ id }) => id),
    months,
  );
  const memberOf = ({ id, name, endedOn, point }: (typeof rows)[number]): GroupMember => {
    let unpacked: ReturnType<typeof readingsOf> | undefined;
    return {
      id,
      name,
      endedOn,
      history: toHistory(point.contracts),
      profile: () => (unpacked ??= readingsOf(id)).profile,
    };
  };
  const [ofCustomer, groups] = [
    groupBy(rows, ({ customerId }) => customerId),
    new Map<string, ReturnType<typeof tractionGroup>>(),
  ];
  // Built only when asked for, so that a contract which cannot be read spoils no other customer's group.
  return ({ pointId, customerId }) => {
    const members = ofCustomer.get(customerId);
    if (!members?.some(({ id }) => id === pointId)) return undefined;
    const group = groups.get(customerId) ?? tractionGroup(members.map(memberOf));
    groups.set(customerId, group);
    return group(pointId);
  };
}
