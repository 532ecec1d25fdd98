import { listed } from '@/lib/tariff/charge-price';
import { lineEntry } from '@/lib/tariff/charge-words';
import type { Definition } from '@/lib/tariff/definition';
import { priceText } from '@/lib/tariff/entry';

export const unmeteredDefinition: Definition<'unmetered'> = {
  needs: [],
  prices: (charge) => [
    listed('step', 'perStep.price', charge.perStep?.price, 'month'),
    listed('point', 'perPoint', charge.perPoint, 'month'),
  ],
  onEveryBill: true,
  headline: (words, charge) => ({
    fixed: charge.perStep
      ? words.t('from', { price: priceText(words, charge.perStep.price, 'month') })
      : priceText(words, charge.perPoint, 'month'),
  }),
  describe(words, charge) {
    const { t, f } = words;
    if (!charge.perStep)
      return lineEntry(words, charge, 'unmetered', { price: priceText(words, charge.perPoint, 'month') });
    return lineEntry(words, charge, 'unmetered', {
      prices: [
        {
          label: t('charge.perStep', { watts: f.number(charge.perStep.watts) }),
          price: priceText(words, charge.perStep.price, 'month'),
        },
        { label: t('charge.occasional'), price: priceText(words, charge.perPoint, 'month') },
      ],
    });
  },
};
