import { percentage } from '@/lib/core/input';
import { mechanism, pricesByTerm } from '@/lib/tariff/charge-fields';

export const rkTermsSchema = mechanism('rk-terms', {
  perKw: pricesByTerm.partial(),
  minRkPercent: percentage.optional(),
});
