import { monthOf, type Month } from '@/lib/core/calendar';
import { dec } from '@/lib/core/decimal';
import { connectionOf, rkRange } from '@/lib/pricing/connection';
import { isReadMonthly } from '@/lib/pricing/contract';
import type { Point, Rk } from '@/lib/pricing/request';
import { kwToAmps } from '@/lib/tariff/breaker';
import type { Decision, Rate } from '@/lib/tariff/decision';
import { cheapestPath } from './cheapest-path';
import { rkKwOf } from './history';
import { attempt, centsOf, type Pricer } from './pricer';
import { capacityChargeOf, chargesOverruns, unitsOf } from './runs';
import { hasMonthlyPeaks, withoutRk, type Situation } from './set-up';
import type { Layer } from './term-graph';

export interface NnPlanWish {
  /** Consecutive months: the month of the situation that each costs as, and the least RK that it may have. */
  months: { priced: Month | undefined; holds: boolean; leastKw: number }[];
  /** The kW near which an RK is worth trying. */
  levels: number[];
  /** The point as it is before the first month, and the months since its RK last fell. Without it any start is free. */
  start?: { point: Point; sinceDecrease: number };
  changeCost?: number;
}

/** The months between two decreases, where the rules let an RK on NN rise in between and so follow a season. */
export function seasonalLockOf({ changeRules: { nnRk } }: Decision): number | undefined {
  const follows = nnRk?.since === 'last-decrease' && !nnRk.locksAgreedRaise && nnRk.lockMonths <= 12;
  return follows ? nnRk.lockMonths : undefined;
}

export function mayFollowSeason(decision: Decision, rate: Rate, situation: Situation): boolean {
  const { point } = situation;
  const agrees = point.voltage === 'NN' && isReadMonthly(point) && hasMonthlyPeaks(situation);
  return agrees && seasonalLockOf(decision) !== undefined && chargesOverruns(decision, rate, point);
}

/** A state is the months since the last decrease, up to the lock. */
function decreaseGraph(lock: number, months: NnPlanWish['months'], since: number | undefined): Layer[] {
  const states = Array.from({ length: lock }, (_, at) => ({ type: '12m' as const, served: at + 1, changesTo12m: 0 }));
  const edgesFrom = (from: number, served: number, holds: boolean): Layer['edges'] => [
    { from, to: Math.min(lock - 1, served), value: holds ? 'holds' : 'may-rise' },
    ...(served >= lock && !holds ? [{ from, to: 0, value: 'free' as const }] : []),
  ];
  return months.map(({ holds }, index) => {
    if (index > 0) return { states, edges: states.flatMap(({ served }, from) => edgesFrom(from, served, holds)) };
    return {
      states,
      edges: since === undefined ? [{ from: 0, to: lock - 1, value: 'free' }] : edgesFrom(0, since, holds),
    };
  });
}

/** The cheapest RK of each month under one rate and breaker; `undefined` for a month in which the breaker is the RK. */
export function planNnRk(
  pricer: Pricer,
  situation: Situation,
  rate: Rate,
  { months, levels, start, changeCost }: NnPlanWish,
): { rks: (Rk | undefined)[]; cents: number } | undefined {
  const { decision } = pricer;
  const [charge, lock] = [capacityChargeOf(decision, rate), seasonalLockOf(decision)];
  if (!charge || !lock) return undefined;
  const point = withoutRk(situation.point);
  const connection = connectionOf(decision, charge, point, 'point.rk');
  const unit = unitsOf(decision, charge).at(-1) ?? 'kw';
  const range = rkRange(decision, charge, connection, unit);
  const [least, most] = [Math.max(1, range.least.ceil().toNumber()), range.most.floor().toNumber()];
  const near = levels.map((kw) => (unit === 'kw' ? dec(kw) : kwToAmps(kw, connection.phases)).toNumber());
  const values = new Set([least, most, ...near.flatMap((value) => [Math.floor(value), Math.ceil(value)])]);
  const startKw = start && rkKwOf(start.point).toNumber();
  const agreed = [...values]
    .filter((value) => value >= least && value <= most)
    .map((value): Rk => ({ [unit]: String(value) }))
    .map((rk) => ({ rk, kw: rkKwOf({ ...point, rk }).toNumber() }));
  const grid = [
    ...agreed.filter(({ kw }) => kw !== startKw),
    ...(start && startKw ? [{ rk: start.point.rk, kw: startKw }] : []),
  ].sort((a, b) => a.kw - b.kw);

  const byMonth = grid.map(({ rk, kw }) => {
    const fits = rk !== undefined || kw === connection.mrk.kw.toNumber();
    const periods = fits && attempt(() => pricer.price({ ...situation, rate: rate.code, point: { ...point, rk } }));
    if (!periods) return undefined;
    const costs = new Map<Month | undefined, number>();
    for (const { period, slices } of periods)
      for (const { amount } of slices.flatMap(({ items }) => items))
        costs.set(monthOf(period.from), (costs.get(monthOf(period.from)) ?? 0) + centsOf(amount));
    return costs;
  });
  const found = cheapestPath({
    layers: decreaseGraph(lock, months, start?.sinceDecrease),
    costs: months.map(({ priced, leastKw }) => {
      const row = byMonth.map((costs, at) =>
        costs && (grid[at]?.kw ?? 0) >= leastKw ? (costs.get(priced) ?? 0) : Infinity,
      );
      return { '12m': row, '3m': row, '1m': row };
    }),
    start: grid.map(({ kw }) => (kw === (startKw ?? kw) ? 0 : Infinity)),
    mayEnd: () => true,
    changeCost,
  });
  return found && { rks: found.path.map(({ at }) => grid[at]?.rk), cents: found.cents };
}
