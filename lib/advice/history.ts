import { addMonths, daysInMonth, monthNumber, yearOf, type Day, type Month } from '@/lib/core/calendar';
import { dec, ZERO, type Decimal } from '@/lib/core/decimal';
import type { Contract } from '@/lib/points/contracts';
import type { Point } from '@/lib/pricing/request';
import { ampsToKw, parseBreaker } from '@/lib/tariff/breaker';
import type { RkType } from '@/lib/tariff/vocabulary';
import type { Term } from './rk-term';

export function mrkKwOf({ breaker, unknownBreaker, mrkKw }: Point): Decimal {
  const rating = breaker ?? unknownBreaker?.rating;
  if (!rating) return mrkKw ? dec(mrkKw) : ZERO;
  const { amps, phases } = parseBreaker(rating);
  const full = ampsToKw(amps, phases);
  return mrkKw && full.gt(mrkKw) ? dec(mrkKw) : full;
}

export function rkKwOf(point: Point): Decimal {
  const { kw, amps } = point.rk ?? {};
  if (kw) return dec(kw);
  return amps ? ampsToKw(amps, parseBreaker(point.breaker ?? '3x1').phases) : mrkKwOf(point);
}

export const rkTypeOf = (point: Point): RkType => point.rk?.type ?? '12m';

export function monthsBetween(from: Day | Month, to: Day | Month): number {
  return (yearOf(to) - yearOf(from)) * 12 + monthNumber(to) - monthNumber(from);
}

/** The same day so many months on; the first of the month after where that month is too short. */
export function monthsAfter(day: Day, months: number): Day {
  const month = addMonths(day, months);
  return Number(day.slice(8)) <= daysInMonth(month) ? month + day.slice(7) : `${addMonths(month, 1)}-01`;
}

/** The days on which a contract differed from the one before it in the way that `differs` asks. */
export function daysOfChange(history: Contract[], differs: (before: Contract, after: Contract) => boolean): Day[] {
  return history.flatMap((after, index) => {
    const before = history[index - 1];
    return before && differs(before, after) ? [after.from] : [];
  });
}

export const isLowered = (before: Contract, after: Contract): boolean => rkKwOf(after.point).lt(rkKwOf(before.point));

export const isRetyped = (before: Contract, after: Contract): boolean =>
  rkTypeOf(before.point) !== rkTypeOf(after.point);

/** Where a history leaves the RK when `month` begins. */
export interface RkStanding extends Term {
  kw: Decimal;
  /** Changes to the twelve-month type so far in that month's calendar year. */
  changesTo12m: number;
}

/** `history` is in order of time, and its last contract begins before `month` ends. */
export function rkStanding(history: Contract[], month: Month): RkStanding | undefined {
  const [first, last] = [history[0], history.at(-1)];
  if (!first || !last) return undefined;
  const since = daysOfChange(history, (a, b) => isRetyped(a, b) || isLowered(a, b)).at(-1) ?? first.from;
  const to12m = daysOfChange(history, (a, b) => isRetyped(a, b) && rkTypeOf(b.point) === '12m');
  return {
    type: rkTypeOf(last.point),
    served: monthsBetween(since, month),
    kw: rkKwOf(last.point),
    changesTo12m: to12m.filter((day) => yearOf(day) === yearOf(month)).length,
  };
}
