import { groupBy } from '@/lib/core/group-by';
import { visible } from '../platform/access';
import { db } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { checkBills, type StaleBill } from './check-bills';

/** How long one page may spend pricing bills again. */
const PRICING_MS = 1000;

export interface OutdatedBill extends StaleBill {
  point: { id: string; name: string; customer: string };
}

export interface Outdated {
  /** Latest period first. */
  bills: OutdatedBill[];
  periods: { period: string; bills: number }[];
  /** Points whose bills are still being priced again: ask later. */
  pending: number;
}

/** Every bill that pricing it again would change, whatever input changed, and no other. */
export async function findOutdated(actor: Staff, pricingMs: number = PRICING_MS): Promise<Outdated> {
  const pending = new Set(await checkBills(actor.operatorId, pricingMs));
  const checks = await db.billCheck.findMany({
    where: { point: visible.networkPoints(actor), stale: { not: [] } },
    include: { point: { select: { id: true, name: true, customer: { select: { name: true } } } } },
  });
  const bills = checks
    .filter(({ pointId }) => !pending.has(pointId))
    .flatMap(({ point, stale }) =>
      (stale as unknown as StaleBill[]).map((bill) => ({
        ...bill,
        point: { ...point, customer: point.customer.name },
      })),
    )
    .sort((a, b) => b.to.localeCompare(a.to) || a.number.localeCompare(b.number));
  const periods = [...groupBy(bills, ({ period }) => period)].map(([period, own]) => ({ period, bills: own.length }));
  return { bills, periods, pending: pending.size };
}
