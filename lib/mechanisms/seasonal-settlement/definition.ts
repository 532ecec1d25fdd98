import { HIGH_VOLTAGE_CAPACITY } from '@/lib/tariff/charge';
import { lineEntry } from '@/lib/tariff/charge-words';
import { unknownRate } from '@/lib/tariff/contradiction';
import type { Definition } from '@/lib/tariff/definition';

export const seasonalSettlementDefinition: Definition<'seasonal-settlement'> = {
  needs: [HIGH_VOLTAGE_CAPACITY, ['energy']],
  contradictions: (charge, path, decision) =>
    unknownRate(decision, charge.fallbackRate, [...path, 'fallbackRate'], 'rk-terms', 'energy'),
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
      ],
    });
  },
};
