import { addMonths, countDays, isWholeMonth, monthNumber, monthOf, monthRange, type Month } from '@/lib/core/calendar';
import type { Period } from '@/lib/pricing/request';
import { monthsBetween } from './history';
import { monthCosts, type MonthCost } from './month-cost';
import type { Pricer } from './pricer';
import { latestContract, type Situation } from './set-up';

/** A month as it is expected to come again: whole, and without the regime or waiver that it had once. */
function ordinary(period: Period): Period {
  const { regime, waivers, compensationOutage, previousTrialKw, parts, ...measured } = period;
  const isOrdinary = isWholeMonth(period) && !(regime ?? waivers ?? compensationOutage);
  return isOrdinary ? period : { ...measured, ...monthRange(period.from) };
}

/** For each calendar month, the latest of its longest periods. */
function typicalMonths(usage: Period[]): Period[] {
  const coverage = (period: Period): number => (isWholeMonth(period) ? Infinity : countDays(period));
  const typical = new Map<number, Period>();
  for (const period of usage) {
    const other = typical.get(monthNumber(period.from));
    if (!other || coverage(period) >= coverage(other)) typical.set(monthNumber(period.from), period);
  }
  return usage.filter((period) => typical.get(monthNumber(period.from)) === period);
}

/**
 * The twelve months from `start`, each costing what the same calendar month of the readings does. A month that the
 * readings lack is left out. Readings that still lie ahead are a forecast, and stay where they are.
 */
export function comingMonths(
  pricer: Pricer,
  situation: Situation,
  { rate, costs }: { rate: string; costs: MonthCost[] },
  start: Month,
): MonthCost[] {
  if (costs.every(({ month }) => month >= start)) return costs;
  const usage = typicalMonths(situation.usage).map(ordinary);
  const isAsPriced = !situation.changes?.length && usage.every((period) => situation.usage.includes(period));
  const months = usage.map(({ from }) => monthOf(from));
  const { point } = latestContract(situation, rate);
  const typical = isAsPriced
    ? costs.filter(({ month }) => months.includes(month))
    : monthCosts(pricer, { ...situation, point, usage, changes: [] }, rate);
  return typical
    .map((cost) => ({ ...cost, month: addMonths(start, ((monthsBetween(start, cost.month) % 12) + 12) % 12) }))
    .sort((a, b) => a.month.localeCompare(b.month));
}
