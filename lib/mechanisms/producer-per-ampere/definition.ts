import { NN_CAPACITY } from '@/lib/tariff/charge-groups';
import { listed } from '@/lib/tariff/charge-price';
import { lineEntry, producerText, staleReading } from '@/lib/tariff/charge-words';
import type { Definition } from '@/lib/tariff/definition';
import { priceText } from '@/lib/tariff/entry';

export const producerPerAmpereDefinition: Definition<'producer-per-ampere'> = {
  needs: [NN_CAPACITY],
  warnings: (charge, path) => staleReading(charge, path, Boolean(charge.notCharged?.length)),
  prices: (charge) => [listed('producerAmp', 'price', charge.price, 'A')],
  onEveryBill: false,
  describe(words, charge) {
    const { t, f } = words;
    return lineEntry(words, charge, 'producer', {
      prices: [
        { label: t('charge.each-phase'), price: priceText(words, charge.price, 'ampMonth') },
        {
          label: t('charge.producerOverrun', { clause: charge.overrunClause }),
          price: `${f.number(charge.overrunMultiple)} × ${f.printed(charge.price)}\u00a0€/A`,
        },
      ],
      text: producerText(words, charge),
    });
  },
};
