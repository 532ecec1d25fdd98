import { listed } from '@/lib/tariff/charge-price';
import { leastRkText, lineEntry } from '@/lib/tariff/charge-words';
import type { CapacityDefinition } from '@/lib/tariff/definition';
import { priceText } from '@/lib/tariff/entry';

export const rkFlatDefinition: CapacityDefinition<'rk-flat'> = {
  needs: [],
  pricedByAmpere: false,
  leastRkPercent: (charge) => charge.minRkPercent,
  prices: (charge) => [listed('perKw', 'perKw', charge.perKw, 'kW')],
  onEveryBill: true,
  headline: (words, charge) => ({ fixed: priceText(words, charge.perKw, 'kwMonth') }),
  describe(words, charge) {
    return lineEntry(words, charge, 'capacity', {
      price: priceText(words, charge.perKw, 'kwMonth'),
      text: [leastRkText(words, charge)],
    });
  },
};
