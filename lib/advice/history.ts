import { addMonths, daysInMonth, monthNumber, yearOf, type Day, type Month } from '@/lib/core/calendar';
import { dec, ZERO, type Decimal } from '@/lib/core/decimal';
import type { Change, Point } from '@/lib/pricing/request';
import { ampsToKw, parseBreaker } from '@/lib/tariff/breaker';
import type { RkType } from '@/lib/tariff/vocabulary';
import type { Term } from './rk-term';

/** In force from `from` until the point's next contract. */
export interface DatedContract {
  from: Day;
  rate: string;
  terms: Point;
}

/** Only what is to change. `rk: null` ends an agreed RK on NN. */
export type WantedChange = Pick<Change, 'rate' | 'breaker' | 'mrkKw' | 'rk'>;

export function withChange({ rate, terms }: DatedContract, wanted: WantedChange, from: Day): DatedContract {
  const { rk: kept, unknownBreaker, ...rest } = terms;
  const rk = wanted.rk === undefined ? kept : wanted.rk;
  const type = rk?.type ?? kept?.type;
  return {
    from,
    rate: wanted.rate ?? rate,
    terms: {
      ...rest,
      ...(wanted.breaker ? { breaker: wanted.breaker } : unknownBreaker && { unknownBreaker }),
      ...(wanted.mrkKw && { mrkKw: wanted.mrkKw }),
      ...(rk && { rk: { ...rk, ...(type && { type }) } }),
    },
  };
}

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
export function daysOfChange(
  history: DatedContract[],
  differs: (before: DatedContract, after: DatedContract) => boolean,
): Day[] {
  return history.flatMap((after, index) => {
    const before = history[index - 1];
    return before && differs(before, after) ? [after.from] : [];
  });
}

export const isLowered = (before: DatedContract, after: DatedContract): boolean =>
  rkKwOf(after.terms).lt(rkKwOf(before.terms));

export const isRetyped = (before: DatedContract, after: DatedContract): boolean =>
  rkTypeOf(before.terms) !== rkTypeOf(after.terms);

/** Where a history leaves the RK when `month` begins. */
export interface RkStanding extends Term {
  kw: Decimal;
  /** Changes to the twelve-month type so far in that month's calendar year. */
  changesTo12m: number;
}

/** `history` is in order of time, and its last contract begins before `month` ends. */
export function rkStanding(history: DatedContract[], month: Month): RkStanding | undefined {
  const [first, last] = [history[0], history.at(-1)];
  if (!first || !last) return undefined;
  const since = daysOfChange(history, (a, b) => isRetyped(a, b) || isLowered(a, b)).at(-1) ?? first.from;
  const to12m = daysOfChange(history, (a, b) => isRetyped(a, b) && rkTypeOf(b.terms) === '12m');
  return {
    type: rkTypeOf(last.terms),
    served: monthsBetween(since, month),
    kw: rkKwOf(last.terms),
    changesTo12m: to12m.filter((day) => yearOf(day) === yearOf(month)).length,
  };
}

export const inOrder = (history: DatedContract[]): DatedContract[] =>
  history.toSorted((a, b) => a.from.localeCompare(b.from));
