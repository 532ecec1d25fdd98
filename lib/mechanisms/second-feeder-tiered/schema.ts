import { positiveDecimal } from '@/lib/core/input';
import { mechanism, pricesByTerm } from '@/lib/tariff/charge-fields';

export const secondFeederTieredSchema = mechanism('second-feeder-tiered', {
  limitKw: positiveDecimal,
  perKw: pricesByTerm,
  perKwAbove: pricesByTerm,
});
