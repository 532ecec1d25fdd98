import { listedByTerm } from '@/lib/tariff/charge-price';
import { lineEntry, termPrices } from '@/lib/tariff/charge-words';
import type { CapacityDefinition } from '@/lib/tariff/definition';
import { priceText } from '@/lib/tariff/entry';

export const rkTermsDefinition: CapacityDefinition<'rk-terms'> = {
  needs: [],
  hasTerms: true,
  pricedByAmpere: false,
  prices: (charge) => listedByTerm('term', 'perKw', charge.perKw),
  onEveryBill: true,
  headline: (words, charge) => ({
    fixed: words.t('from', { price: priceText(words, charge.perKw['12m'], 'kwMonth') }),
  }),
  describe: (words, charge) => lineEntry(words, charge, 'capacity', { prices: termPrices(words, charge.perKw) }),
};
