import { NN_CAPACITY } from '@/lib/tariff/charge-groups';
import { listed } from '@/lib/tariff/charge-price';
import { lineEntry, thresholdText } from '@/lib/tariff/charge-words';
import type { Definition } from '@/lib/tariff/definition';
import { priceText } from '@/lib/tariff/entry';

export const powerFactorComponentsDefinition: Definition<'power-factor-components'> = {
  needs: [NN_CAPACITY],
  prices: (charge) => [
    listed('factorEnergy', 'energyPrice', charge.energyPrice, charge.unit),
    listed('factorTransmission', 'transmissionPrice', charge.transmissionPrice, charge.unit),
  ],
  onEveryBill: false,
  describe(words, charge) {
    const { t } = words;
    const prices = {
      energy: priceText(words, charge.energyPrice, charge.unit),
      transmission: priceText(words, charge.transmissionPrice, charge.unit),
    };
    return lineEntry(words, charge, 'power-factor', {
      text: [t('charge.pfComponents', prices), thresholdText(words, charge.above)],
    });
  },
};
