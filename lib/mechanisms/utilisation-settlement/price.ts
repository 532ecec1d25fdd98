import { extentOf, totalDays, yearOf } from '@/lib/core/calendar';
import { dec, Decimal, sum } from '@/lib/core/decimal';
import { asDay, asNumber, msg, type Message, type MessageValue } from '@/lib/i18n/message';
import { difference, slicesOf, underFallback } from '@/lib/pricing/charges/settlement';
import { about, type Item } from '@/lib/pricing/item';
import { over } from '@/lib/pricing/proration';
import type { Pricing, SettledYear } from '@/lib/pricing/stages';
import { testedDays } from '@/lib/pricing/tested-days';
import type { ChargeOf } from '@/lib/tariff/charge';

type Utilisation = ChargeOf<'utilisation-settlement'>;

/** `figures` word the test. Its ratio is rounded away from the threshold's side, so that it never reads as the other. */
export function testUtilisation(
  { threshold, keptWhen, clause }: Utilisation,
  kwh: Decimal,
  rkKw: Decimal,
  days: number,
): { passes: boolean; figures: Record<string, MessageValue> } {
  const ratio = kwh.div(rkKw.times(days * 24));
  const isAbove = ratio.gt(threshold);
  const figures = {
    kwh: about(kwh),
    kw: about(rkKw),
    hours: asNumber(days * 24),
    ratio: asNumber(ratio.toDP(4, isAbove ? Decimal.ROUND_UP : Decimal.ROUND_DOWN)),
    threshold: asNumber(threshold),
    above: String(keptWhen === 'above'),
    clause,
  };
  return { passes: isAbove === (keptWhen === 'above'), figures };
}

function settleYear(charge: Utilisation, settled: SettledYear): Item[] {
  const { year, supplied, last } = settled;
  const noted = (message: Message): Item[] => {
    last.slice.note(message);
    return [];
  };
  const named = { year: String(year), clause: charge.clause };
  const tested = testedDays(year, supplied);
  if (!tested) return noted(msg('pricing.utilisation.firstYear', named));
  const { under } = slicesOf(charge, settled, tested) ?? {};
  if (!under) return noted(msg('pricing.utilisation.needsYear', named));

  const slices = under.map(({ slice }) => slice);
  const kwMonths = sum(slices.map(({ months, contract }) => over(months, contract.reservation?.rk.kw ?? dec(0))));
  const averageKw = kwMonths.div(sum(slices.map(({ months }) => over(months, dec(1)))));
  // A whole year counts as 365 days, also a leap year.
  const inYear = totalDays(slices.filter(({ from }) => yearOf(from) === year));
  const days = totalDays(slices) - Number(inYear === 366);
  const { passes, figures } = testUtilisation(
    charge,
    sum(slices.map(({ measure }) => measure.kwh ?? 0)),
    averageKw,
    days,
  );
  const { from, to } = extentOf(slices);
  const test = msg('pricing.utilisation.test', { ...figures, from: asDay(from), to: asDay(to) });
  if (passes) return noted(msg('pricing.utilisation.passed', { test }));
  const repriced = under.map((priced) => underFallback(charge, priced, settled));
  return difference(charge, settled, [under, repriced], (amounts) => [
    test,
    msg('pricing.utilisation.repriced', { rate: charge.fallbackRate, ...amounts }),
  ]);
}

export const utilisationSettlementPricing: Pricing<'utilisation-settlement'> = {
  stage: 'year',
  settle: settleYear,
};
