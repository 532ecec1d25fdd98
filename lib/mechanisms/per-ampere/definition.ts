import { listed } from '@/lib/tariff/charge-price';
import { agreedKwPrice, leastRkText, lineEntry } from '@/lib/tariff/charge-words';
import type { CapacityDefinition } from '@/lib/tariff/definition';
import { priceText } from '@/lib/tariff/entry';

export const perAmpereDefinition: CapacityDefinition<'per-ampere'> = {
  needs: [],
  leastRkPercent: (charge) => charge.minRkPercent,
  pricedByAmpere: true,
  prices: (charge) => [
    listed(charge.priceFor === 'each-phase' ? 'perAmpEachPhase' : 'perAmp', 'price', charge.price, 'A'),
    listed('perKw', 'perKw', charge.perKw, 'kW'),
  ],
  gaps: ({ perKw, perKwUnknown }) => (perKwUnknown && perKw === undefined ? ['perKw'] : []),
  onEveryBill: true,
  headline: (words, charge) => ({ fixed: priceText(words, charge.price, 'ampMonth') }),
  describe(words, charge) {
    const { t } = words;
    return lineEntry(words, charge, 'capacity', {
      prices: [
        { label: t(`charge.${charge.priceFor}`), price: priceText(words, charge.price, 'ampMonth') },
        ...(charge.perKwUnknown && !charge.perKw
          ? [{ label: t('charge.agreedKw'), price: t('notGiven') }]
          : agreedKwPrice(words, charge.perKw)),
      ],
      text: [charge.priceFor === 'three-phases' && t('charge.thirdForOnePhase'), leastRkText(words, charge)],
    });
  },
};
