import { CHARGE_GROUPS } from '@/lib/tariff/charge';
import { listed } from '@/lib/tariff/charge-price';
import { overrunText } from '@/lib/tariff/charge-words';
import type { OverrunDefinition } from '@/lib/tariff/definition';
import { entry } from '@/lib/tariff/entry';

export const overrunPerKwDefinition: OverrunDefinition<'overrun-per-kw'> = {
  needs: [CHARGE_GROUPS.capacity],
  growsWithExcess: true,
  prices: (charge) => [
    listed('rkOverrun', 'rk.price', charge.rk?.price, 'overKw'),
    listed('mrkOverrun', 'mrk.price', charge.mrk?.price, 'overKw'),
  ],
  onEveryBill: false,
  describe(words, charge) {
    const { t, tariff } = words;
    return entry(charge, {
      title: t('charge.overrun'),
      prices: [
        ...(charge.rk ? [{ label: tariff('kind.rk-overrun'), price: overrunText(words, charge.rk) }] : []),
        { label: tariff('kind.mrk-overrun'), price: overrunText(words, charge.mrk) },
      ],
      text: [!charge.rk && t('charge.freeRkOverrun'), charge.wholeMrkKw && t('charge.wholeMrkKw')],
    });
  },
};
