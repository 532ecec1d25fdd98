import { listedByTerm } from '@/lib/tariff/charge-price';
import { leastRkText, lineEntry, termPrices } from '@/lib/tariff/charge-words';
import type { CapacityDefinition } from '@/lib/tariff/definition';
import { priceText } from '@/lib/tariff/entry';
import { RK_TYPES } from '@/lib/tariff/vocabulary';

export const rkTermsDefinition: CapacityDefinition<'rk-terms'> = {
  needs: [],
  leastRkPercent: (charge) => charge.minRkPercent,
  pricedByAmpere: false,
  prices: (charge) => listedByTerm('term', 'perKw', charge.perKw),
  gaps: ({ perKw }) => RK_TYPES.filter((type) => perKw?.[type] === undefined).map((type) => `perKw.${type}`),
  onEveryBill: true,
  headline: (words, charge) => ({
    fixed: words.t('from', {
      price: priceText(words, RK_TYPES.map((type) => charge.perKw[type]).find(Boolean), 'kwMonth'),
    }),
  }),
  describe: (words, charge) =>
    lineEntry(words, charge, 'capacity', {
      prices: termPrices(words, charge.perKw),
      text: [leastRkText(words, charge)],
    }),
};
