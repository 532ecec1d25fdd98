import type { Month } from '@/lib/core/calendar';
import type { Point, Rk } from '@/lib/pricing/request';
import { RK_TYPES, type RkType } from '@/lib/tariff/vocabulary';
import { cheapestPath, type Row } from '../cheapest-path';
import { pricedMonthOf, type ComingMonth, type Forecast } from '../forecast/forecast';
import type { RkStanding } from '../history';
import { monthCosts, type MonthCost } from '../month-cost';
import type { Pricer } from '../pricer';
import { canLeave } from '../rk-term';
import { termGraph, type GraphMonth } from '../term-graph';
import { expectedFine, finesBetween, finesOf } from './fines';

/** Neighbouring RK values that are tried differ by this share. The forecast is far less sharp. */
const GRID_STEP = 0.02;

/** A month to plan, under the point's MRK then. `leastKw` gives way to that MRK. */
export interface TermMonth extends GraphMonth {
  coming: ComingMonth;
  point: Point;
  leastKw: number;
}

export interface TermWish {
  rate: string;
  months: TermMonth[];
  start: RkStanding | undefined;
  changeCost: number;
}

interface Prices {
  costs: Map<Month, MonthCost>;
  fineOf: Partial<Record<RkType, (kw: number, month: ComingMonth) => number>>;
}

/** The months are priced without their peaks, which leaves out the overruns, and those are then added at their mean. */
function pricesOf(pricer: Pricer, { situation }: Forecast, rate: string, point: Point): Prices {
  const usage = situation.usage.map((period) => ({ ...period, peakKw: undefined }));
  const costs = monthCosts(pricer, { ...situation, point, usage }, rate);
  const { least, most, curves } = costs[0] as MonthCost;
  const fineOf: Prices['fineOf'] = {};
  for (const type of RK_TYPES.filter((each) => curves[each])) {
    const finesAt = (kw: number) =>
      finesOf(pricer, { ...situation, rate, point: { ...point, rk: { kw: String(kw), type } } });
    const [low, high] = [finesAt(least), finesAt(Math.floor((least + most) / 2))];
    fineOf[type] = (kw, { odds }) => (odds ? expectedFine(finesBetween(low, high, kw), odds) : 0);
  }
  return { costs: new Map(costs.map((cost) => [cost.month, cost])), fineOf };
}

function gridOf(months: (TermMonth & { least: number; most: number })[], startKw: number | undefined): number[] {
  const values = new Set([...months.flatMap(({ least, most }) => [least, most]), ...(startKw ? [startKw] : [])]);
  const odds = months.flatMap(({ coming }) => coming.odds ?? []);
  const from = Math.max(
    Math.min(...months.map(({ least }) => least)),
    Math.min(...odds.map((each) => each.within(0.1))),
  );
  const to = Math.min(Math.max(...months.map(({ most }) => most)), Math.max(...odds.map((each) => each.within(1))));
  for (let kw = from; kw < to; kw *= 1 + GRID_STEP) values.add(Math.ceil(kw));
  return [...values].sort((a, b) => a - b);
}

/** The lawful RK of each month with the least expected cost, counting each change as `changeCost`. */
export function planTerms(pricer: Pricer, forecast: Forecast, wish: TermWish): Rk[] | undefined {
  const { rate, start, changeCost } = wish;
  const rules = pricer.decision.changeRules.rkTerms;
  const known = new Map<Point, Prices>();
  const months = wish.months.map((month) => {
    const prices = known.get(month.point) ?? pricesOf(pricer, forecast, rate, month.point);
    known.set(month.point, prices);
    const { least, most, curves } = prices.costs.get(pricedMonthOf(forecast, month.month)) as MonthCost;
    const floor = month.holds ? 0 : Math.min(most, Math.ceil(month.leastKw));
    return { ...month, prices, curves, most, least: Math.max(least, floor) };
  });
  const startKw = start?.kw.ceil().toNumber();
  const grid = gridOf(months, startKw);
  const costs = months.map(({ coming, prices, curves, least, most }) => {
    const row = (type: RkType): Row => {
      const [curve, fineOf] = [curves[type], prices.fineOf[type]];
      return grid.map((kw) =>
        curve && fineOf && kw >= least && kw <= most ? curve.estimate(kw) + fineOf(kw, coming) : Infinity,
      );
    };
    return { '12m': row('12m'), '3m': row('3m'), '1m': row('1m') };
  });
  const problem = {
    layers: termGraph(rules, months, start),
    costs,
    start: grid.map((kw) => (kw === (startKw ?? kw) ? 0 : Infinity)),
    changeCost,
  };
  // A term that has only just begun may outlast the plan, and then no plan can end free.
  const found =
    cheapestPath({ ...problem, mayEnd: (state) => canLeave(rules, state) }) ??
    cheapestPath({ ...problem, mayEnd: () => true });
  return found?.path.map(({ type, at }) => {
    const kw = grid[at] as number;
    return { kw: kw === startKw && start ? start.kw.toFixed() : String(kw), type };
  });
}
