import { listed } from '@/lib/tariff/charge-price';
import { lineEntry } from '@/lib/tariff/charge-words';
import type { Definition } from '@/lib/tariff/definition';
import { priceText } from '@/lib/tariff/entry';

export const twoBandEnergyDefinition: Definition<'two-band-energy'> = {
  needs: [],
  prices: (charge) => [listed('vt', 'vt', charge.vt, charge.unit), listed('nt', 'nt', charge.nt, charge.unit)],
  onEveryBill: true,
  headline: (words, charge) => ({
    energy: priceText(words, charge.vt, charge.unit),
    nt: priceText(words, charge.nt, charge.unit),
  }),
  describe(words, charge) {
    const { t } = words;
    return lineEntry(words, charge, 'energy', {
      prices: [
        { label: t('charge.vt'), price: priceText(words, charge.vt, charge.unit) },
        { label: t('charge.nt', { hours: charge.ntHoursPerDay }), price: priceText(words, charge.nt, charge.unit) },
      ],
    });
  },
};
