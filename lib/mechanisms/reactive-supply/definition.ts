import { listed } from '@/lib/tariff/charge-price';
import { lineEntry, thresholdText } from '@/lib/tariff/charge-words';
import type { Definition } from '@/lib/tariff/definition';
import { priceText } from '@/lib/tariff/entry';

export const reactiveSupplyDefinition: Definition<'reactive-supply'> = {
  needs: [],
  prices: (charge) => [listed('reactive', 'price', charge.price, charge.unit)],
  onEveryBill: false,
  describe: (words, charge) =>
    lineEntry(words, charge, 'reactive-supply', {
      price: priceText(words, charge.price, charge.unit),
      text: [thresholdText(words, charge.above)],
    }),
};
