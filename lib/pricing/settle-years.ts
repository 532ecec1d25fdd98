import { yearOf } from '@/lib/core/calendar';
import type { Charge } from '@/lib/tariff/charge';
import { pricingOf } from './mechanisms';
import { priceSlice } from './price-slice';
import type { PricedSlice } from './stages';

/** Settles each calendar year spent under a yearly charge, by the charge of its last slice, which gets the items. */
export function settleYears(all: PricedSlice[]): void {
  const years = new Map<string, { charge: Charge; slices: PricedSlice[]; last: PricedSlice }>();
  for (const last of all)
    for (const charge of last.slice.contract.charges) {
      if (pricingOf(charge).stage !== 'year') continue;
      const key = `${charge.mechanism} ${yearOf(last.slice.from)}`;
      years.set(key, { charge, slices: [...(years.get(key)?.slices ?? []), last], last });
    }
  for (const { charge, slices, last } of years.values()) {
    const pricing = pricingOf(charge);
    if (pricing.stage === 'year')
      last.items.push(...pricing.settle(charge, { year: yearOf(last.slice.from), slices, last, reprice: priceSlice }));
  }
}
