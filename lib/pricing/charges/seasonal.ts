import { countDays, monthOf, yearOf, yearRange } from '@/lib/core/calendar';
import { Decimal, dec, percentOf, round, sum } from '@/lib/core/decimal';
import { asEuros, asNumber, msg } from '@/lib/i18n/message';
import type { ChargeOf } from '@/lib/tariff/charge';
import { chargesOf, findCharge } from '@/lib/tariff/lookup';
import { rateOf } from '../contract';
import type { Explanation } from '../item';
import type { PricedSlice } from '../price-slice';
import { over } from '../proration';
import { inUnit, requireEnergy } from './energy';

type Seasonal = ChargeOf<'seasonal-settlement'>;

export interface SeasonTest {
  /** The share of the energy in the highest months, cut to two decimals so that a miss never reads as a pass. */
  percent: Decimal;
  passes: boolean;
}

export function testSeason(charge: Seasonal, periods: { from: string; kwh?: Decimal | string }[]): SeasonTest {
  const byMonth = new Map<string, Decimal>();
  for (const { from, kwh = 0 } of periods) byMonth.set(monthOf(from), dec(kwh).plus(byMonth.get(monthOf(from)) ?? 0));
  const months = [...byMonth.values()].sort((a, b) => b.cmp(a));
  const total = sum(months);
  const percent = total.isZero() ? dec(100) : sum(months.slice(0, charge.topMonths)).times(100).div(total);
  return { percent: percent.toDP(2, Decimal.ROUND_DOWN), passes: percent.gte(charge.minSharePercent) };
}

/** What the slice's energy and capacity lines would have been under the fallback rate at the one-month price. */
function fallbackAmounts(charge: Seasonal, { slice }: PricedSlice): [energy: Decimal, capacity: Decimal] | undefined {
  const { decision, reservation } = slice.contract;
  const charges = chargesOf(decision, rateOf(decision, charge.fallbackRate));
  const [energy, capacity] = [findCharge(charges, 'energy'), findCharge(charges, 'rk-terms')];
  if (!energy || !capacity || !reservation || !slice.measure.peakKw) return undefined;
  const kw = Decimal.max(slice.measure.peakKw, percentOf(reservation.mrk.kw, charge.minRkPercent));
  return [
    round(inUnit(requireEnergy(slice), energy.unit).times(energy.price), 2),
    round(over(slice.months, kw.times(capacity.perKw['1m'])), 2),
  ];
}

function settleYear(charge: Seasonal, year: number, slices: PricedSlice[], last: PricedSlice): void {
  const { note } = last.slice;
  const figures = { year: String(year), clause: charge.clause };
  const days = slices.reduce((total, { slice }) => total + countDays(slice), 0);
  if (days < countDays(yearRange(year)) || slices.some(({ slice }) => !slice.withinMonth))
    return note(msg('pricing.seasonal.needsYear', figures));
  const { percent, passes } = testSeason(
    charge,
    slices.map(({ slice }) => ({ from: slice.from, kwh: slice.measure.kwh })),
  );
  const test = {
    ...figures,
    months: charge.topMonths,
    percent: asNumber(percent),
    least: asNumber(charge.minSharePercent),
  };
  if (passes) return note(msg('pricing.seasonal.passed', test));
  const fallback = slices.map((slice) => fallbackAmounts(charge, slice));
  if (!fallback.every((amounts) => amounts !== undefined)) return note(msg('pricing.seasonal.needsPeaks', figures));

  const [energy, capacity] = [sum(fallback.map(([energy]) => energy)), sum(fallback.map(([, capacity]) => capacity))];
  const items = slices.flatMap(({ items }) => items).filter(({ kind }) => kind === 'energy' || kind === 'capacity');
  const billed = sum(items.map(({ amount }) => round(amount, 2)));
  const amount = energy.plus(capacity).minus(billed);
  const explain = (): Explanation => ({
    quantity: amount,
    unit: 'EUR',
    unitPrice: '1',
    rule: charge,
    steps: [
      msg('pricing.seasonal.failed', test),
      msg('pricing.seasonal.repriced', {
        rate: charge.fallbackRate,
        energy: asEuros(energy),
        capacity: asEuros(capacity),
        percent: asNumber(charge.minRkPercent),
      }),
      msg('pricing.seasonal.billed', { billed: asEuros(billed) }),
    ],
  });
  last.items.push({ kind: 'seasonal-settlement', amount, explain });
}

/** Tests each calendar year spent on a seasonal rate, and adds the settlement of a failed one to its last slice. */
export function settleSeasons(slices: PricedSlice[]): void {
  const years = new Map<number, PricedSlice[]>();
  for (const priced of slices) {
    if (!findCharge(priced.slice.contract.charges, 'seasonal-settlement')) continue;
    const year = yearOf(priced.slice.from);
    years.set(year, [...(years.get(year) ?? []), priced]);
  }
  for (const [year, ofYear] of years) {
    const last = ofYear.at(-1);
    const charge = last && findCharge(last.slice.contract.charges, 'seasonal-settlement');
    if (last && charge) settleYear(charge, year, ofYear, last);
  }
}
