import { listed } from '@/lib/tariff/charge-price';
import { lineEntry } from '@/lib/tariff/charge-words';
import type { Definition } from '@/lib/tariff/definition';
import { priceText } from '@/lib/tariff/entry';

export const lossesDefinition: Definition<'losses'> = {
  needs: [],
  prices: (charge) => [listed('losses', 'price', charge.price, charge.unit)],
  onEveryBill: true,
  headline: (words, charge) => ({ losses: priceText(words, charge.price, charge.unit) }),
  describe: (words, charge) =>
    lineEntry(words, charge, 'losses', { price: priceText(words, charge.price, charge.unit) }),
};
