import { monthRange } from '@/lib/core/calendar';
import { dec } from '@/lib/core/decimal';
import type { Item } from '@/lib/pricing/item';
import type { PricedPeriod } from '@/lib/pricing/price-periods';
import type { Period, QuoteRequest } from '@/lib/pricing/request';
import { OVERRUN_KINDS } from '@/lib/tariff/vocabulary';
import type { PeakOdds } from '../forecast/draws';
import { comingMonthOf, type Forecast } from '../forecast/forecast';
import { combined } from '../forecast/past-months';
import { mrkKwOf, rkKwOf } from '../history';
import type { Pricer } from '../pricer';

/** In cents: what passing a limit costs at once, and for each kW above it. */
interface Tier {
  kw: number;
  atOnce: number;
  perKw: number;
}

/** A month's overrun charge against its peak: nothing up to RK, and straight from there to MRK and again above it. */
export interface Fines {
  rk: Tier;
  mrk: Tier;
}

export const isFine = ({ kind, onExport }: Item): boolean => !onExport && OVERRUN_KINDS.includes(kind);

const finesIn = ({ slices }: PricedPeriod): number =>
  slices.flatMap(({ items }) => items.filter(isFine)).reduce((all, { amount }) => all + amount.toNumber() * 100, 0);

/** Read off four bills with different peaks, so that advice holds no price or formula of its own. */
export function finesOf(pricer: Pricer, request: QuoteRequest): Fines {
  const [rk, mrk] = [rkKwOf(request.point).toNumber(), mrkKwOf(request.point).toNumber()];
  const peaks = [rk + (mrk - rk) * 0.4, rk + (mrk - rk) * 0.8, mrk * 1.5 + 1, mrk * 2 + 2];
  const idle = { ...combined(request.usage.slice(0, 1), 0), supplyPeakKw: undefined };
  const usage = peaks.map((kw, at): Period => ({ ...idle, ...monthRange(`2001-0${at + 1}`), peakKw: kw.toFixed(9) }));
  const amounts = pricer.price({ ...request, usage }).map(finesIn);
  const tier = (kw: number, at: number): Tier => {
    const [low = 0, high = 0] = peaks.slice(at);
    const [less = 0, more = 0] = amounts.slice(at);
    const perKw = high - low > 1e-3 ? (more - less) / (high - low) : 0;
    return { kw, perKw, atOnce: less - perKw * (low - kw) };
  };
  return { rk: tier(rk, 0), mrk: tier(mrk, 2) };
}

/** The fines of another RK under the same MRK, from those of two. */
export function finesBetween(a: Fines, b: Fines, kw: number): Fines {
  const share = a.rk.kw === b.rk.kw ? 0 : (kw - a.rk.kw) / (b.rk.kw - a.rk.kw);
  const tier = (from: Tier, to: Tier): Tier => ({
    kw: from.kw + (to.kw - from.kw) * share,
    atOnce: from.atOnce + (to.atOnce - from.atOnce) * share,
    perKw: from.perKw + (to.perKw - from.perKw) * share,
  });
  return { rk: tier(a.rk, b.rk), mrk: tier(a.mrk, b.mrk) };
}

export function fineAt({ rk, mrk }: Fines, peakKw: number): number {
  const tier = peakKw > mrk.kw ? mrk : rk;
  return peakKw > tier.kw ? tier.atOnce + tier.perKw * (peakKw - tier.kw) : 0;
}

/** The mean of `fineAt` over the possible years. */
export function expectedFine({ rk, mrk }: Fines, odds: PeakOdds): number {
  const [pastMrk, aboveMrk] = [odds.chanceAbove(mrk.kw), odds.meanAbove(mrk.kw)];
  const beyond = mrk.atOnce * pastMrk + mrk.perKw * aboveMrk;
  if (rk.kw >= mrk.kw) return beyond;
  const between = odds.meanAbove(rk.kw) - aboveMrk - (mrk.kw - rk.kw) * pastMrk;
  return beyond + rk.atOnce * (odds.chanceAbove(rk.kw) - pastMrk) + rk.perKw * between;
}

/** A pricer of the forecast's months that bills each its mean overrun, in place of that of its middle peak. */
export function expectingPricer(pricer: Pricer, forecast: Forecast): Pricer {
  if (forecast.months.every(({ odds }) => !odds)) return pricer;
  return {
    ...pricer,
    price(request) {
      const periods = pricer.price(request);
      const fines = finesOf(pricer, request);
      for (const { period, slices } of periods) {
        const { odds } = comingMonthOf(forecast, period);
        const amount = dec(((odds ? expectedFine(fines, odds) : 0) / 100).toFixed(4));
        const explain = (): never => {
          throw new Error('An expected overrun is no line of a bill');
        };
        for (const slice of slices)
          slice.items = [...slice.items.filter((item) => !isFine(item)), { kind: 'rk-overrun', amount, explain }];
      }
      return periods;
    },
  };
}
