import { addMonths } from '@/lib/core/calendar';
import { percentOf } from '@/lib/core/decimal';
import { RK_TYPES, type RkType } from '@/lib/tariff/vocabulary';
import { cheapestPath, costsThrough, type PathProblem, type Row } from './cheapest-path';
import { monthsBetween, type RkStanding } from './history';
import type { MonthCost } from './month-cost';
import type { PlanMonth } from './result';
import { canLeave, type TermRules } from './rk-term';
import { termGraph } from './term-graph';

export interface PlanWish {
  /** Where the contract history leaves the RK before the first month. */
  start?: RkStanding;
  /** One type and value throughout. */
  constant?: boolean;
  /** RK stays this far above each month's peak, as far as MRK allows. */
  marginPercent?: string;
}

export interface Plan {
  months: PlanMonth[];
  cents: number;
}

/** A month without readings costs nothing and changes nothing. */
type Calendar = (MonthCost | undefined)[];
type Frame = Omit<PathProblem, 'costs' | 'start'> & { calendar: Calendar; startKw: number | undefined };

const sorted = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

function withMargin(cost: MonthCost, percent: string | undefined): MonthCost {
  if (percent === undefined || !cost.peakKw) return cost;
  const safe = cost.peakKw.plus(percentOf(cost.peakKw, percent)).ceil().toNumber();
  return { ...cost, least: Math.min(cost.most, Math.max(cost.least, safe)) };
}

function onGrid(
  frame: Frame,
  grid: number[],
  costAt: (cost: MonthCost, type: RkType, kw: number, index: number) => number,
): PathProblem {
  const { calendar, startKw } = frame;
  const row = (cost: MonthCost | undefined, type: RkType, index: number): Row =>
    grid.map((kw) => (!cost ? 0 : kw < cost.least || kw > cost.most ? Infinity : costAt(cost, type, kw, index)));
  return {
    ...frame,
    start: grid.map((kw) => (kw === (startKw ?? kw) ? 0 : Infinity)),
    costs: calendar.map(
      (cost, index) =>
        Object.fromEntries(RK_TYPES.map((type) => [type, row(cost, type, index)])) as Record<RkType, Row>,
    ),
  };
}

/** `row` read off at `kw`, on the straight line between the grid's values around it. */
function between(grid: number[], row: Row, kw: number): number {
  const above = grid.findIndex((value) => value >= kw);
  const [b, high] = [grid[above] as number, row[above] as number];
  if (b === kw) return high;
  const [a, low] = [grid[above - 1] as number, row[above - 1] as number];
  return (low * (b - kw) + high * (kw - a)) / (b - a);
}

/** The whole kW strictly between the grid's values where `row`, read as `between` does, is within `limit`. */
function* valuesWithin(grid: number[], row: Row, limit: number, skips: (kw: number) => boolean): Generator<number> {
  for (let index = 1; index < grid.length; index++) {
    const [a, b] = [grid[index - 1] as number, grid[index] as number];
    const [low, high] = [row[index - 1] as number, row[index] as number];
    if (b - a < 2 || Math.min(low, high) > limit || low + high === Infinity || skips(a + 1)) continue;
    const step = low <= high ? 1 : -1;
    for (let kw = step > 0 ? a + 1 : b - 1; kw > a && kw < b && between(grid, row, kw) <= limit; kw += step) yield kw;
  }
}

/**
 * First the plans whose values are all knots are ranked before rounding. Any other plan is a weighted mean of those,
 * so this ranking bounds it too, and only what rounding could lift to the top is then priced to the cent.
 *
 * The bound: move each value of a lawful plan to the knot above if it lies past a fraction θ of its stretch, else to
 * the knot below. The rules only compare values and order is kept, so the result is lawful, and over all θ its mean cost
 * is the plan's own. Hence no plan through a value costs less than the straight line between its two knots' figures.
 * Rounding moves a plan by at most half a cent a line, E in all, so the optimum lies within 2E of the lowest bound.
 */
function solve(frame: Frame): Plan | undefined {
  const costs = frame.calendar.filter((cost) => cost !== undefined);
  const knots = sorted([
    ...costs.flatMap(({ least, curves }) => [least, ...RK_TYPES.flatMap((type) => curves[type]?.knots ?? [])]),
    ...(frame.startKw === undefined ? [] : [frame.startKw]),
  ]);
  const through = costsThrough(onGrid(frame, knots, ({ curves }, type, kw) => curves[type]?.estimate(kw) ?? Infinity));
  const lowest = Math.min(...RK_TYPES.flatMap((type) => through[0]?.[type] ?? []));
  if (lowest === Infinity) return undefined;
  const limit = lowest + 2 * costs.reduce((total, { roundingError }) => total + roundingError, 0) + 1;

  const grid = new Set(knots);
  for (const [index, cost] of frame.calendar.entries())
    for (const type of cost ? RK_TYPES : []) {
      const curve = cost?.curves[type];
      if (!curve) continue;
      for (const kw of valuesWithin(knots, through[index]?.[type] as Row, limit, curve.isFlat)) {
        // Pricing at once lets the pricer's limit on work stop a range that is too wide.
        curve.cents(kw);
        grid.add(kw);
      }
    }
  const values = sorted([...grid]);
  const found = cheapestPath(
    onGrid(frame, values, ({ curves }, type, kw, index) =>
      between(knots, through[index]?.[type] as Row, kw) <= limit ? (curves[type]?.cents(kw) ?? Infinity) : Infinity,
    ),
  );
  const months = found?.path.flatMap(({ type, at }, index) => {
    const month = frame.calendar[index]?.month;
    return month ? [{ month, type, kw: String(values[at]) }] : [];
  });
  return found && months && { months, cents: found.cents };
}

/** The cheapest lawful plan for these months, which are in order of time; none where the wish cannot be met. */
export function planRk(rules: TermRules | undefined, costs: MonthCost[], wish: PlanWish = {}): Plan | undefined {
  const { start, constant = false, marginPercent } = wish;
  const [first, last] = [costs[0], costs.at(-1)];
  if (!first || !last || costs.some(({ least, most }) => least > most)) return undefined;
  const byMonth = new Map(costs.map((cost) => [cost.month, withMargin(cost, marginPercent)]));
  const months = Array.from({ length: monthsBetween(first.month, last.month) + 1 }, (_, index) => {
    const month = addMonths(first.month, index);
    return { month, holds: index > 0 && (constant || !byMonth.has(month)) };
  });
  const frame = {
    layers: termGraph(rules, months, start),
    calendar: months.map(({ month }) => byMonth.get(month)),
    startKw: start?.kw.ceil().toNumber(),
  };
  // A term that the history began may outlast a short plan, and then no plan can end free.
  return (
    solve({ ...frame, mayEnd: (state) => canLeave(rules, state) }) ??
    (start && !constant ? solve({ ...frame, mayEnd: () => true }) : undefined)
  );
}
