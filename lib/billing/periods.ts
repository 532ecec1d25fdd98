import {
  addDays,
  covers,
  extentOf,
  isWholeMonth,
  monthRange,
  overlap,
  splitByMonth,
  yearOf,
  yearRange,
  type DayRange,
} from '@/lib/core/calendar';
import { groupBy } from '@/lib/core/group-by';
import { LATEST_DAY } from '@/lib/core/input';
import { contractsDuring } from '@/lib/points/contracts';
import { billingOf, cycleOf } from '@/lib/pricing/billing-periods';
import { isReadMonthly } from '@/lib/pricing/contract';
import type { Point } from '@/lib/pricing/request';
import type { BillingFrequency } from '@/lib/tariff/vocabulary';
import type { Supply } from './billable';

export interface BillingPeriod extends DayRange {
  billing: BillingFrequency;
}

/** The terms that one bill cannot change midway. A new rate, breaker, MRK or RK only splits its lines. */
function standingTerms(point: Point): string {
  const { metering, billing, breaker, mrkKw, rk, uses, heating, newPoint, ...rest } = point;
  return JSON.stringify([isReadMonthly(point), billingOf(point), rest]);
}

/** A calendar year's billing periods: months, quarters or the year, cut to the days of supply that are billed here. */
export function billingPeriods(
  { history, endedOn, billsFrom }: Pick<Supply, 'history' | 'endedOn' | 'billsFrom'>,
  year: number,
): BillingPeriod[] {
  const days = overlap(yearRange(year), { from: billsFrom ?? yearRange(year).from, to: endedOn ?? LATEST_DAY });
  const stretches: (BillingPeriod & { terms: string })[] = [];
  for (const { from, to, point } of days ? contractsDuring(history, days) : []) {
    const [last, terms] = [stretches.at(-1), standingTerms(point)];
    if (last?.terms === terms) last.to = to;
    else stretches.push({ from, to, terms, billing: billingOf(point) });
  }
  return stretches.flatMap(({ from, to, billing }) => {
    const cycles = groupBy(splitByMonth({ from, to }), (month) => cycleOf(month.from, billing));
    return [...cycles.values()].map((months) => ({ ...extentOf(months), billing }));
  });
}

/** A run bills the periods that end in it. December's leaves out the yearly ones, whose meters are read later. */
export function fallsTo(run: DayRange, period: DayRange & Partial<BillingPeriod>): boolean {
  if (!covers(run, { from: period.to, to: period.to })) return false;
  if (period.billing === 'quarter') return true;
  return !isWholeMonth(run) || covers(run, period) || period.to !== yearRange(yearOf(run.to)).to;
}

export function periodBefore(supply: Supply, { from }: DayRange): BillingPeriod | undefined {
  const day = addDays(from, -1);
  return billingPeriods(supply, yearOf(day)).find(({ to }) => to === day);
}

/** The shortest run that is sure to bill these days: `YYYY-MM`, or `YYYY`. */
export function runPeriodOf(days: DayRange): string {
  return days.to.slice(0, fallsTo(monthRange(days.to), days) ? 7 : 4);
}

/** The run that corrects a bill. It follows the day on which the bill's period ends now, which a move-out may have changed. */
export function runPeriodOfBill(supply: Supply, { from, to }: DayRange): string {
  const now = billingPeriods(supply, yearOf(from)).find((period) => period.from === from);
  return runPeriodOf({ from, to: now?.to ?? to });
}
