import { monthOf, type Month } from '@/lib/core/calendar';
import type { Decimal } from '@/lib/core/decimal';
import { rkRange } from '@/lib/pricing/connection';
import { rateOf } from '@/lib/pricing/contract';
import type { Item } from '@/lib/pricing/item';
import type { PricedPeriod } from '@/lib/pricing/price-periods';
import type { Period } from '@/lib/pricing/request';
import { chargesOf } from '@/lib/tariff/lookup';
import { pricedRkTypes } from '@/lib/tariff/partial';
import type { RkType } from '@/lib/tariff/vocabulary';
import { mrkKwOf } from './history';
import { centsOf, requireExact, type Pricer } from './pricer';
import { withoutRk, type Situation } from './set-up';

/** A month priced at one RK. Amounts are in cents. */
interface Knot {
  kw: number;
  kinds: string;
  /** Each line before rounding. */
  amounts: number[];
  unrounded: number;
  cents: number;
}

/** What a month costs under one RK type, for every whole kW. */
export interface CostCurve {
  /** Rising. Between neighbours every unrounded line is straight. */
  knots: number[];
  /** Within `roundingError` of `cents`, without pricing anything. */
  estimate(kw: number): number;
  cents(kw: number): number;
  /** Whether no line changes between the knots around `kw`. */
  isFlat(kw: number): boolean;
}

export interface MonthCost {
  month: Month;
  least: number;
  most: number;
  peakKw: Decimal | undefined;
  roundingError: number;
  /** For each type that has a price. */
  curves: Partial<Record<RkType, CostCurve>>;
}

/** In cents: far above a float's error, and far below anything that a price can cause. */
const STRAIGHT = 1e-4;

function knotOf(kw: number, items: Item[]): Knot {
  const amounts = items.map(({ amount }) => amount.toNumber() * 100);
  const cents = items.reduce((total, { amount }) => total + centsOf(amount), 0);
  requireExact(cents);
  const unrounded = amounts.reduce((total, amount) => total + amount, 0);
  return { kw, kinds: items.map(({ kind }) => kind).join(), amounts, unrounded, cents };
}

const along = (a: Knot, b: Knot, kw: number, from: number, to: number): number =>
  from + ((to - from) * (kw - a.kw)) / (b.kw - a.kw);

const isStraight = (a: Knot, middle: Knot, b: Knot): boolean =>
  a.kinds === middle.kinds &&
  b.kinds === middle.kinds &&
  middle.amounts.every(
    (amount, line) => Math.abs(amount - along(a, b, middle.kw, a.amounts[line] ?? 0, b.amounts[line] ?? 0)) < STRAIGHT,
  );

/** A line bends or jumps at a peak, which `hints` name, or where it appears or vanishes, which halving finds. */
function traceCurve(priceAt: (kw: number) => Knot, hints: number[]): CostCurve & { lines: number } {
  const priced = new Map<number, Knot>();
  const at = (kw: number): Knot => {
    const knot = priced.get(kw) ?? priceAt(kw);
    priced.set(kw, knot);
    return knot;
  };
  const trace = (a: Knot, b: Knot): Knot[] => {
    if (b.kw - a.kw < 2) return [b];
    const middle = at(Math.floor((a.kw + b.kw) / 2));
    return isStraight(a, middle, b) ? [b] : [...trace(a, middle), ...trace(middle, b)];
  };
  const knots = hints.flatMap((kw, index) => (index === 0 ? [at(kw)] : trace(at(hints[index - 1] ?? kw), at(kw))));
  const around = (kw: number): [Knot, Knot] => {
    const above = knots.findIndex((knot) => knot.kw >= kw);
    const b = knots[above] as Knot;
    return [b.kw === kw ? b : (knots[above - 1] as Knot), b];
  };
  const isFlat = (kw: number): boolean => {
    const [a, b] = around(kw);
    return a.amounts.every((amount, line) => amount === b.amounts[line]);
  };
  return {
    knots: knots.map(({ kw }) => kw),
    lines: Math.max(...knots.map(({ amounts }) => amounts.length)),
    estimate(kw) {
      const [a, b] = around(kw);
      return a === b ? a.unrounded : along(a, b, kw, a.unrounded, b.unrounded);
    },
    cents: (kw) => (isFlat(kw) ? around(kw)[0] : at(kw)).cents,
    isFlat,
  };
}

/** The whole kW that every one of these periods allows as its RK. */
export function wholeKwRange(periods: PricedPeriod[]): { least: number; most: number } {
  const ranges = periods.flatMap(({ slices }) =>
    slices.flatMap(({ slice: { contract } }) =>
      contract.reservation ? [rkRange(contract.decision, contract.reservation.charge, contract.reservation, 'kw')] : [],
    ),
  );
  return {
    least: Math.max(1, ...ranges.map(({ least }) => least.ceil().toNumber())),
    most: Math.min(...ranges.map(({ most }) => most.floor().toNumber())),
  };
}

/** A trial month's bill builds on the trial months just before it, whatever their RK, so those are priced with it. */
function trialRunBefore(usage: Period[], index: number): Period[] {
  let start = index;
  while (usage[start]?.regime === 'trial' && usage[start - 1]?.regime === 'trial') start--;
  return usage.slice(start, index);
}

/** Each month's cost under a rate with RK terms. Every period lies within a month. */
export function monthCosts(pricer: Pricer, situation: Situation, rate: string): MonthCost[] {
  const request = { ...situation, rate, point: withoutRk(situation.point) };
  const types = pricedRkTypes(chargesOf(pricer.decision, rateOf(pricer.decision, rate)));
  // An RK that is left unsaid is MRK for twelve months, which may be the type that has no price.
  const atMrk = types.includes('12m') ? undefined : { kw: mrkKwOf(request.point).toFixed(), type: types[0] };
  const priced = pricer.price({ ...request, point: { ...request.point, rk: atMrk } });
  const months = [...new Set(request.usage.map(({ from }) => monthOf(from)))];

  return months.map((month) => {
    const isOwn = ({ from }: Period): boolean => monthOf(from) === month;
    const own = priced.filter(({ period }) => isOwn(period));
    const before = trialRunBefore(request.usage, request.usage.findIndex(isOwn));
    const { least, most } = wholeKwRange(own);
    const peaks = own.flatMap(({ slices }) => slices.flatMap(({ slice }) => slice.measure.peakKw ?? []));
    const bends = peaks.flatMap((peak) => [1, 0].map((less) => peak.ceil().toNumber() - less));
    const hints = [...new Set([least, most, ...bends])].filter((kw) => kw >= least && kw <= most).sort((a, b) => a - b);
    const curves = types.map((type) => {
      const priceAt = (kw: number): Knot => {
        const usage = [...before, ...own.map(({ period }) => ({ ...period, rk: { kw: String(kw), type } }))];
        const periods = pricer.price({ ...request, usage }).slice(before.length);
        return knotOf(
          kw,
          periods.flatMap(({ slices }) => slices.flatMap(({ items }) => items)),
        );
      };
      return [type, traceCurve(priceAt, hints)] as const;
    });
    return {
      month,
      least,
      most,
      peakKw: peaks.sort((a, b) => b.cmp(a))[0],
      roundingError: Math.max(...curves.map(([, { lines }]) => lines)) * (0.5 + STRAIGHT),
      curves: Object.fromEntries<CostCurve>(curves),
    };
  });
}
