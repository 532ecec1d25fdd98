import {
  addDays,
  covers,
  isWholeMonth,
  overlap,
  splitByMonth,
  yearOf,
  yearRange,
  type DayRange,
} from '@/lib/core/calendar';
import { LATEST_DAY } from '@/lib/core/input';
import { contractsDuring } from '@/lib/points/contracts';
import { isReadMonthly } from '@/lib/pricing/contract';
import type { Point } from '@/lib/pricing/request';
import type { Supply } from './billable';

export interface BillingPeriod extends DayRange {
  monthly: boolean;
}

/** The terms that one bill cannot change midway. A new rate, breaker, MRK or RK only splits its lines. */
function standingTerms(point: Point): string {
  const { metering, breaker, mrkKw, rk, uses, heating, newPoint, ...rest } = point;
  return JSON.stringify([isReadMonthly(point), rest]);
}

/** A calendar year's billing periods: months, or the year with metering C, cut to the days of supply. */
export function billingPeriods({ history, endedOn }: Supply, year: number): BillingPeriod[] {
  const days = overlap(yearRange(year), { from: yearRange(year).from, to: endedOn ?? LATEST_DAY });
  const stretches: (BillingPeriod & { terms: string })[] = [];
  for (const { from, to, point } of days ? contractsDuring(history, days) : []) {
    const [last, terms] = [stretches.at(-1), standingTerms(point)];
    if (last?.terms === terms) last.to = to;
    else stretches.push({ from, to, terms, monthly: isReadMonthly(point) });
  }
  return stretches.flatMap(({ from, to, monthly }) =>
    (monthly ? splitByMonth({ from, to }) : [{ from, to }]).map((range) => ({ ...range, monthly })),
  );
}

/** A run bills the periods that end in it. December's leaves out the yearly ones, whose meters are read later. */
export function fallsTo(run: DayRange, period: DayRange): boolean {
  if (!covers(run, { from: period.to, to: period.to })) return false;
  return !isWholeMonth(run) || covers(run, period) || period.to !== yearRange(yearOf(run.to)).to;
}

export function periodBefore(supply: Supply, { from }: DayRange): BillingPeriod | undefined {
  const day = addDays(from, -1);
  return billingPeriods(supply, yearOf(day)).find(({ to }) => to === day);
}
