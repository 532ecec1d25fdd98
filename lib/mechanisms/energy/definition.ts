import { listed } from '@/lib/tariff/charge-price';
import { lineEntry } from '@/lib/tariff/charge-words';
import type { Definition } from '@/lib/tariff/definition';
import { priceText } from '@/lib/tariff/entry';

export const energyDefinition: Definition<'energy'> = {
  needs: [],
  prices: (charge) => [listed('energy', 'price', charge.price, charge.unit)],
  onEveryBill: true,
  headline: (words, charge) => ({ energy: priceText(words, charge.price, charge.unit) }),
  describe: (words, charge) =>
    lineEntry(words, charge, 'energy', { price: priceText(words, charge.price, charge.unit) }),
};
