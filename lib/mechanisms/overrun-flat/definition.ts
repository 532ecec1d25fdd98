import { NN_CAPACITY } from '@/lib/tariff/charge-groups';
import type { OverrunDefinition } from '@/lib/tariff/definition';
import { entry } from '@/lib/tariff/entry';

export const overrunFlatDefinition: OverrunDefinition<'overrun-flat'> = {
  needs: [NN_CAPACITY],
  growsWithExcess: false,
  prices: () => [],
  onEveryBill: false,
  describe(words, charge) {
    const { t, f } = words;
    return entry(charge, {
      title: t('charge.overrun'),
      text: [t('charge.overrunFlat', { multiple: f.number(charge.multiple) })],
    });
  },
};
