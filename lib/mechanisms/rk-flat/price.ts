import { byKw, type CapacityPricing } from '@/lib/pricing/charges/capacity-price';

export const rkFlatPricing: CapacityPricing<'rk-flat'> = {
  stage: 'capacity',
  monthly: (charge, capacity) => byKw(capacity, charge.perKw),
};
