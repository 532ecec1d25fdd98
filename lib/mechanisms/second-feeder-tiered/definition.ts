import { listedByTerm } from '@/lib/tariff/charge-price';
import { lineEntry, termPrices } from '@/lib/tariff/charge-words';
import type { Definition } from '@/lib/tariff/definition';

export const secondFeederTieredDefinition: Definition<'second-feeder-tiered'> = {
  needs: [],
  prices: (charge) => [
    ...listedByTerm('feeder', 'perKw', charge.perKw),
    ...listedByTerm('feederAbove', 'perKwAbove', charge.perKwAbove),
  ],
  onEveryBill: false,
  describe(words, charge) {
    const { t, f } = words;
    const kw = f.number(charge.limitKw);
    return lineEntry(words, charge, 'second-feeder', {
      prices: [
        ...termPrices(words, charge.perKw, `, ${t('charge.upToKw', { kw })}`),
        ...termPrices(words, charge.perKwAbove, `, ${t('charge.overKw', { kw })}`),
      ],
    });
  },
};
