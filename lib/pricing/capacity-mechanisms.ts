import { breakerTablePricing } from '@/lib/mechanisms/breaker-table/price';
import { perAmperePricing } from '@/lib/mechanisms/per-ampere/price';
import { rkFlatPricing } from '@/lib/mechanisms/rk-flat/price';
import { rkTermsPricing } from '@/lib/mechanisms/rk-terms/price';
import type { ChargeIn, MechanismIn } from '@/lib/tariff/charge-groups';
import type { CapacityPricing, Supply } from './charges/capacity-price';
import type { MonthlyPrice } from './charges/monthly';
import type { Capacity } from './connection';

/** Apart from the other mechanisms' table, because they build on these. */
export const CAPACITY_PRICING: { [M in MechanismIn<'capacity'>]: CapacityPricing<M> } = {
  'breaker-table': breakerTablePricing,
  'per-ampere': perAmperePricing,
  'rk-terms': rkTermsPricing,
  'rk-flat': rkFlatPricing,
};

export function capacityPricingOf<M extends MechanismIn<'capacity'>>(charge: { mechanism: M }): CapacityPricing<M> {
  return CAPACITY_PRICING[charge.mechanism];
}

/** The month's payment for `capacity` under a rate's capacity charge. */
export function monthlyCapacity(charge: ChargeIn<'capacity'>, capacity: Capacity, supply: Supply): MonthlyPrice {
  return capacityPricingOf(charge).monthly(charge, capacity, supply);
}
