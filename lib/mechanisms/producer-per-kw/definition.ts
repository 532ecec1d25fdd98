import { CHARGE_GROUPS } from '@/lib/tariff/charge-groups';
import { listed } from '@/lib/tariff/charge-price';
import { lineEntry, producerText } from '@/lib/tariff/charge-words';
import type { Definition } from '@/lib/tariff/definition';
import { priceText } from '@/lib/tariff/entry';

export const producerPerKwDefinition: Definition<'producer-per-kw'> = {
  needs: [CHARGE_GROUPS.capacity],
  prices: (charge) => [
    listed('producer', 'price', charge.price, 'kW'),
    listed('producerOverrun', 'overrunPrice', charge.overrunPrice, 'overKw'),
  ],
  onEveryBill: false,
  describe(words, charge) {
    const { t, f } = words;
    const floor = charge.powerFactorFloor;
    return lineEntry(words, charge, 'producer', {
      prices: [
        { label: t('charge.producerCapacity'), price: priceText(words, charge.price, 'kwMonth') },
        {
          label: t('charge.producerOverrun', { clause: charge.overrunClause }),
          price: priceText(words, charge.overrunPrice, 'kW'),
        },
      ],
      text: [
        ...producerText(words, charge),
        floor &&
          t('charge.pfFloor', {
            percent: f.number(floor.percent),
            hours: f.number(floor.hours),
            clause: floor.clause,
          }),
      ],
    });
  },
};
