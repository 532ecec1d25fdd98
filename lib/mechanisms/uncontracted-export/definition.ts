import { listed } from '@/lib/tariff/charge-price';
import { overrunText } from '@/lib/tariff/charge-words';
import type { Definition } from '@/lib/tariff/definition';
import { entry } from '@/lib/tariff/entry';

export const uncontractedExportDefinition: Definition<'uncontracted-export'> = {
  needs: [],
  prices: (charge) => [listed('export', 'price', charge.price, 'overKw')],
  onEveryBill: false,
  describe(words, charge) {
    const { t } = words;
    return entry(charge, {
      title: t('charge.export'),
      price: overrunText(words, charge),
      text: [charge.alsoAboveContract && t('charge.alsoAboveContract')],
    });
  },
};
