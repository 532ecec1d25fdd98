import { byFirstDay, yearOf } from '@/lib/core/calendar';
import { EARLIEST_DAY, LATEST_DAY } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { asDay, msg } from '@/lib/i18n/message';
import type { Charge } from '@/lib/tariff/charge';
import type { Contract } from './contract';
import { pricingOf } from './mechanisms';
import { priceSlice } from './price-slice';
import type { QuoteRequest } from './request';
import type { PricedSlice } from './stages';

/**
 * Settles each calendar year in which the point had a yearly charge, as that charge last stood. The year's last slice
 * gets the items, also where the point has left the rate by then.
 */
export function settleYears(
  slices: PricedSlice[],
  { from = EARLIEST_DAY, to = LATEST_DAY }: QuoteRequest['supplied'] = {},
): void {
  const outside = slices.find(({ slice }) => slice.from < from || slice.to > to)?.slice;
  if (outside)
    refuse(msg('pricing.refusal.notSupplied', { from: asDay(outside.from), to: asDay(outside.to) }), 'supplied');
  const hasCharge = ({ slice }: PricedSlice): boolean =>
    slice.contract.charges.some((charge) => pricingOf(charge).stage === 'year');
  if (!slices.some(hasCharge)) return;

  const all = slices.toSorted((a, b) => byFirstDay(a.slice, b.slice));
  const years = new Map<string, { year: number; charge: Charge; under: Contract }>();
  for (const { slice } of all)
    for (const charge of slice.contract.charges) {
      const year = yearOf(slice.from);
      if (pricingOf(charge).stage === 'year')
        years.set(`${charge.mechanism} ${year}`, { year, charge, under: slice.contract });
    }
  for (const { year, charge, under } of years.values()) {
    const pricing = pricingOf(charge);
    const last = all.findLast(({ slice }) => yearOf(slice.from) === year);
    if (pricing.stage !== 'year' || !last) continue;
    const items = pricing.settle(charge, { year, supplied: { from, to }, all, last, reprice: priceSlice });
    last.items.push(...items.map((item) => ({ ...item, under })));
  }
}
