import { asNumber, asPrinted, msg } from '@/lib/i18n/message';
import { byKw, conversion, type CapacityPricing, type Supply } from '@/lib/pricing/charges/capacity-price';
import { flatPrice, monthlyPrice, noPrice, type MonthlyPrice } from '@/lib/pricing/charges/monthly';
import type { Capacity } from '@/lib/pricing/connection';
import { writeBreaker } from '@/lib/tariff/breaker';
import type { ChargeOf } from '@/lib/tariff/charge';

function byBreaker(table: ChargeOf<'breaker-table'>, capacity: Capacity, supply: Supply): MonthlyPrice {
  const { phases } = supply;
  const { amps } = capacity;
  const breaker = writeBreaker({ phases, amps: amps.toDP(2) });
  const bands =
    phases === 3
      ? table.bands
      : table.bands.slice(0, 1).map((band) => ({ ...band, upToAmps: table.singlePhaseUpToAmps }));
  const band = bands.find(({ upToAmps }) => amps.lte(upToAmps));
  const steps = conversion(capacity, supply);
  const lacking = (): MonthlyPrice => noPrice(msg('pricing.noPrice.breaker', { breaker }), 'breaker');
  if (band) {
    if (band.price === undefined) return lacking();
    const figures = { breaker, limit: `${phases}x${band.upToAmps}`, price: asPrinted(band.price) };
    return flatPrice(band.price, [...steps, msg('pricing.capacity.band', figures)]);
  }
  const figures = { breaker, limit: `${phases}x${bands.at(-1)?.upToAmps}`, amps: asNumber(amps.ceil()) };
  const price = phases === 3 ? table.perAmpThreePhase : table.perAmpSinglePhase;
  if (price === undefined) return lacking();
  return monthlyPrice(amps.ceil(), 'A-month', price, [...steps, msg('pricing.capacity.aboveTable', figures)]);
}

export const breakerTablePricing: CapacityPricing<'breaker-table'> = {
  stage: 'capacity',
  monthly: (charge, capacity, supply) =>
    charge.perKw && capacity.givenIn === 'kw' && charge.agreedKw === 'per-kw'
      ? byKw(capacity, charge.perKw)
      : byBreaker(charge, capacity, supply),
  takesKw: (charge) => charge.agreedKw === 'as-amps' || Boolean(charge.perKw),
};
