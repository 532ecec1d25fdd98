import { NN_CAPACITY } from '@/lib/tariff/charge-groups';
import { lineEntry } from '@/lib/tariff/charge-words';
import type { Definition } from '@/lib/tariff/definition';

export const secondFeederShareDefinition: Definition<'second-feeder-share'> = {
  needs: [NN_CAPACITY],
  prices: () => [],
  onEveryBill: false,
  describe(words, charge) {
    const { t, f } = words;
    return lineEntry(words, charge, 'second-feeder', {
      text: [t('charge.feederShare', { percent: f.number(charge.percent), both: f.number(charge.bothFeedersPercent) })],
    });
  },
};
