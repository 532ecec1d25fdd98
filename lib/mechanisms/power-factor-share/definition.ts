import { CHARGE_GROUPS } from '@/lib/tariff/charge-groups';
import { lineEntry } from '@/lib/tariff/charge-words';
import type { Definition } from '@/lib/tariff/definition';

export const powerFactorShareDefinition: Definition<'power-factor-share'> = {
  needs: [CHARGE_GROUPS.capacity],
  prices: () => [],
  onEveryBill: false,
  describe(words, charge) {
    const { t, f } = words;
    return lineEntry(words, charge, 'power-factor', {
      text: [t('charge.pfShare', { percent: f.printed(charge.energySharePercent) })],
    });
  },
};
