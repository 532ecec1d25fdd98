import { listed } from '@/lib/tariff/charge-price';
import { lineEntry } from '@/lib/tariff/charge-words';
import type { Definition } from '@/lib/tariff/definition';
import { priceText } from '@/lib/tariff/entry';

export const pointFeeDefinition: Definition<'point-fee'> = {
  needs: [],
  prices: (charge) => [listed('point', 'price', charge.price, 'month')],
  onEveryBill: true,
  describe: (words, charge) => lineEntry(words, charge, 'point', { price: priceText(words, charge.price, 'month') }),
};
