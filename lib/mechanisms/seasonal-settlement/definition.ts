import { CHARGE_GROUPS } from '@/lib/tariff/charge-groups';
import { lineEntry } from '@/lib/tariff/charge-words';
import type { Definition } from '@/lib/tariff/definition';
import { unfitFallback } from '@/lib/tariff/fallback-rate';

export const seasonalSettlementDefinition: Definition<'seasonal-settlement'> = {
  needs: [CHARGE_GROUPS.capacity, ['energy']],
  contradictions: unfitFallback,
  prices: () => [],
  onEveryBill: false,
  describe(words, charge) {
    const { t, f } = words;
    return lineEntry(words, charge, 'seasonal-settlement', {
      text: [
        t('charge.seasonal', {
          months: charge.topMonths,
          percent: f.number(charge.minSharePercent),
          rate: charge.fallbackRate,
          minRk: f.number(charge.minRkPercent),
        }),
        charge.settles === 'off-season' && t('charge.offSeasonOnly'),
        charge.peak === 'highest' && t('charge.highestPeak'),
      ],
    });
  },
};
