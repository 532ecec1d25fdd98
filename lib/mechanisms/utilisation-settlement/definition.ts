import { CHARGE_GROUPS } from '@/lib/tariff/charge-groups';
import { lineEntry } from '@/lib/tariff/charge-words';
import type { Definition } from '@/lib/tariff/definition';
import { unfitFallback } from '@/lib/tariff/fallback-rate';

export const utilisationSettlementDefinition: Definition<'utilisation-settlement'> = {
  needs: [CHARGE_GROUPS.capacity, ['energy']],
  contradictions: unfitFallback,
  prices: () => [],
  onEveryBill: false,
  describe(words, charge) {
    const values = { threshold: words.f.number(charge.threshold), rate: charge.fallbackRate };
    return lineEntry(words, charge, 'utilisation-settlement', {
      text: [words.t('charge.utilisation', { ...values, above: String(charge.keptWhen === 'above') })],
    });
  },
};
