import { countDays, monthOf, totalDays, yearRange } from '@/lib/core/calendar';
import { dec, Decimal, percentOf, round, sum } from '@/lib/core/decimal';
import { asEuros, asNumber, msg, type Message } from '@/lib/i18n/message';
import { monthlyCapacity } from '@/lib/pricing/capacity-mechanisms';
import { fromKw } from '@/lib/pricing/connection';
import { rateOf } from '@/lib/pricing/contract';
import type { Explanation, Item } from '@/lib/pricing/item';
import { monthPeak } from '@/lib/pricing/measure';
import type { PricedSlice, Pricing, SettledYear } from '@/lib/pricing/stages';
import { CHARGE_GROUPS, type ChargeOf } from '@/lib/tariff/charge';
import { chargesOf, findCharge } from '@/lib/tariff/lookup';
import type { LineKind } from '@/lib/tariff/vocabulary';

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

const CAPACITY_KINDS: LineKind[] = ['capacity', 'producer'];
const SETTLED: LineKind[] = ['energy', ...CAPACITY_KINDS];

const billedFor = (items: Item[], kinds: LineKind[]): Decimal =>
  sum(items.filter(({ kind }) => kinds.includes(kind)).map(({ amount }) => round(amount, 2)));

/** The slice under the fallback rate, with the month's peak as a one-month RK. A producer's capacity may stand in for it. */
function fallbackItems(
  charge: Seasonal,
  { slice }: PricedSlice,
  reprice: SettledYear['reprice'],
): PricedSlice | undefined {
  const { contract, period } = slice;
  const rate = rateOf(contract.decision, charge.fallbackRate);
  const all = chargesOf(contract.decision, rate);
  const capacity = findCharge(all, 'rk-terms');
  const peak = monthPeak(slice);
  if (!capacity || !contract.reservation || !peak) return undefined;
  const { mrk, phases } = contract.reservation;
  const rk = fromKw(Decimal.max(peak, percentOf(mrk.kw, charge.minRkPercent)), phases);
  const monthly = monthlyCapacity(capacity, rk, { phases, type: '1m' });
  const reservation = { ...contract.reservation, charge: capacity, rk, monthly };
  const charges = [findCharge(all, 'energy'), findCharge(all, ...CHARGE_GROUPS.producer)].flatMap((kept) => kept ?? []);
  return reprice({
    ...slice,
    contract: { ...contract, rate, charges, reservation },
    period: { ...period, regime: undefined },
    note: () => {},
  });
}

function settleYear(charge: Seasonal, { year, slices, last, reprice }: SettledYear): Item[] {
  const noted = (message: Message): Item[] => {
    last.slice.note(message);
    return [];
  };
  const figures = { year: String(year), clause: charge.clause };
  const days = totalDays(slices.map(({ slice }) => slice));
  if (days < countDays(yearRange(year)) || slices.some(({ slice }) => !slice.withinMonth))
    return noted(msg('pricing.seasonal.needsYear', figures));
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
  if (passes) return noted(msg('pricing.seasonal.passed', test));
  const fallback = slices.map((slice) => fallbackItems(charge, slice, reprice));
  if (!fallback.every((priced) => priced !== undefined)) return noted(msg('pricing.seasonal.needsPeaks', figures));

  const lacking = [...slices, ...fallback].some(({ notEvaluated }) =>
    notEvaluated.some((kind) => SETTLED.includes(kind)),
  );
  if (lacking) {
    last.notEvaluated.push('seasonal-settlement');
    return [];
  }
  const repriced = fallback.flatMap(({ items }) => items);
  const [energy, capacity] = [billedFor(repriced, ['energy']), billedFor(repriced, CAPACITY_KINDS)];
  const items = slices.flatMap(({ items }) => items);
  const billed = billedFor(items, SETTLED);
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
  return [{ kind: 'seasonal-settlement', amount, explain }];
}

export const seasonalSettlementPricing: Pricing<'seasonal-settlement'> = {
  stage: 'year',
  settle: settleYear,
};
