import { monthOf, overlap, yearRange, type Month } from '@/lib/core/calendar';
import { dec, Decimal, percentOf, sum } from '@/lib/core/decimal';
import { asDay, asMonth, asNumber, msg, type Message } from '@/lib/i18n/message';
import { difference, slicesOf, underFallback } from '@/lib/pricing/charges/settlement';
import { fromKw } from '@/lib/pricing/connection';
import type { Item } from '@/lib/pricing/item';
import { monthPeak } from '@/lib/pricing/measure';
import type { PricedSlice, Pricing, SettledYear } from '@/lib/pricing/stages';
import type { ChargeOf } from '@/lib/tariff/charge';

type Seasonal = ChargeOf<'seasonal-settlement'>;
type Energy = { from: string; kwh?: Decimal | string };

export interface SeasonTest {
  /** The share of the energy in the highest months, cut to two decimals so that a miss never reads as a pass. */
  percent: Decimal;
  passes: boolean;
  /** Those months. Of two with the same energy, the earlier. */
  season: Month[];
}

/** The highest of the months under the rate, against the energy of the whole year under any rate. */
export function testSeason(charge: Seasonal, underRate: Energy[], year: Energy[] = underRate): SeasonTest {
  const byMonth = new Map<Month, Decimal>();
  for (const { from, kwh = 0 } of underRate) byMonth.set(monthOf(from), dec(kwh).plus(byMonth.get(monthOf(from)) ?? 0));
  const top = [...byMonth].sort(([, a], [, b]) => b.cmp(a)).slice(0, charge.topMonths);
  const total = sum(year.map(({ kwh = 0 }) => kwh));
  const percent = total.isZero()
    ? dec(100)
    : sum(top.map(([, kwh]) => kwh))
        .times(100)
        .div(total);
  return {
    percent: percent.toDP(2, Decimal.ROUND_DOWN),
    passes: percent.gte(charge.minSharePercent),
    season: top.map(([month]) => month),
  };
}

const energyOf = ({ slice }: PricedSlice): Energy => ({ from: slice.from, kwh: slice.measure.kwh });

function settleYear(charge: Seasonal, settled: SettledYear): Item[] {
  const { year, supplied, last } = settled;
  const noted = (message: Message): Item[] => {
    last.slice.note(message);
    return [];
  };
  const figures = { year: String(year), clause: charge.clause };
  const { whole, under } = slicesOf(charge, settled, overlap(yearRange(year), supplied)) ?? {};
  if (!whole || !under) return noted(msg('pricing.seasonal.needsYear', figures));
  const { percent, passes, season } = testSeason(charge, under.map(energyOf), whole.map(energyOf));
  const test = {
    ...figures,
    months: season.length,
    percent: asNumber(percent),
    least: asNumber(charge.minSharePercent),
  };
  if (passes) return noted(msg('pricing.seasonal.passed', test));

  const offSeason = charge.settles === 'off-season';
  const billed = offSeason ? under.filter(({ slice }) => !season.includes(monthOf(slice.from))) : under;
  if (billed.length === 0) return noted(msg('pricing.seasonal.noOffSeason', test));
  const peaks = (charge.peak === 'highest' ? under : billed).map(({ slice }) => monthPeak(slice));
  if (!peaks.every((peak) => peak !== undefined)) return noted(msg('pricing.seasonal.needsPeaks', figures));
  const highest = Decimal.max(...peaks);
  const repriced = billed.map((priced, index) => {
    const { mrk, phases = 3 } = priced.slice.contract.reservation ?? {};
    const peak = charge.peak === 'highest' ? highest : (peaks[index] ?? 0);
    const rk = fromKw(Decimal.max(peak, percentOf(mrk?.kw ?? 0, charge.minRkPercent)), phases);
    return underFallback(charge, priced, settled, { rk, type: '1m' });
  });

  const days = { from: asDay(under[0]?.slice.from ?? ''), to: asDay(under.at(-1)?.slice.to ?? '') };
  const months = [...new Set(billed.map(({ slice }) => monthOf(slice.from)))].map(asMonth);
  const isPlain = months.length === 12 && charge.peak !== 'highest';
  const terms = { rate: charge.fallbackRate, percent: asNumber(charge.minRkPercent) };
  return difference(charge, settled, [billed, repriced], (amounts) => [
    ...(under.length < whole.length ? [msg('pricing.seasonal.partYear', days)] : []),
    msg('pricing.seasonal.failed', test),
    ...(offSeason ? [msg('pricing.seasonal.offSeason', { months })] : []),
    charge.peak === 'highest'
      ? msg('pricing.seasonal.repricedHighest', { ...terms, ...amounts, kw: asNumber(highest) })
      : msg(isPlain ? 'pricing.seasonal.repriced' : 'pricing.seasonal.repricedMonths', { ...terms, ...amounts }),
  ]);
}

export const seasonalSettlementPricing: Pricing<'seasonal-settlement'> = {
  stage: 'year',
  settle: settleYear,
};
