import { dec, type Decimal } from '@/lib/core/decimal';
import { asPrinted, msg } from '@/lib/i18n/message';
import { byKw, conversion, type CapacityPricing, type Supply } from '@/lib/pricing/charges/capacity-price';
import { monthlyPrice, noPrice, type MonthlyPrice } from '@/lib/pricing/charges/monthly';
import type { Capacity } from '@/lib/pricing/connection';
import { about, shown } from '@/lib/pricing/item';
import type { ChargeOf } from '@/lib/tariff/charge';

/** What one ampere of this point's rating costs a month. */
export function ampPrice(
  { price, priceFor }: ChargeOf<'per-ampere'>,
  { phases }: Pick<Supply, 'phases'>,
): string | Decimal {
  if (priceFor === 'each-phase') return phases === 1 ? price : dec(price).times(3);
  return phases === 3 ? price : dec(price).div(3);
}

function byAmpere(charge: ChargeOf<'per-ampere'>, capacity: Capacity, supply: Supply): MonthlyPrice {
  const steps = conversion(capacity, supply);
  const amps = about(capacity.amps);
  if (charge.priceFor === 'each-phase') {
    const step = msg('pricing.capacity.eachPhase', { amps, phases: supply.phases });
    return monthlyPrice(capacity.amps.times(supply.phases), 'A-month', charge.price, [...steps, step]);
  }
  const price = ampPrice(charge, supply);
  steps.push(msg('pricing.capacity.amps', { amps }));
  if (supply.phases === 1)
    steps.push(msg('pricing.capacity.third', { price: asPrinted(charge.price), third: asPrinted(shown(price)) }));
  return monthlyPrice(capacity.amps, 'A-month', price, steps);
}

export const perAmperePricing: CapacityPricing<'per-ampere'> = {
  stage: 'capacity',
  monthly(charge, capacity, supply) {
    if (capacity.givenIn === 'kw' && charge.perKw) return byKw(capacity, charge.perKw);
    if (capacity.givenIn === 'kw' && charge.perKwUnknown) return noPrice(msg('pricing.noPrice.perKw'), 'rk.kw');
    return byAmpere(charge, capacity, supply);
  },
};
