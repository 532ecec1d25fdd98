import { CHARGE_GROUPS } from '@/lib/tariff/charge';
import { listed } from '@/lib/tariff/charge-price';
import { overrunText } from '@/lib/tariff/charge-words';
import type { OverrunDefinition } from '@/lib/tariff/definition';
import { entry } from '@/lib/tariff/entry';
import { isUnpriced } from '@/lib/tariff/partial';

export const overrunPerKwDefinition: OverrunDefinition<'overrun-per-kw'> = {
  needs: [CHARGE_GROUPS.capacity],
  growsWithExcess: true,
  prices: (charge) => [
    listed('rkOverrun', 'rk.price', charge.rk?.price, 'overKw'),
    listed('mrkOverrun', 'mrk.price', charge.mrk?.price, 'overKw'),
  ],
  gaps: ({ mrk }) => (mrk ? [] : ['mrk']),
  onEveryBill: false,
  describe(words, charge, rate) {
    const { t, tariff } = words;
    return entry(charge, {
      title: t('charge.overrun'),
      prices: [
        ...(charge.rk ? [{ label: tariff('kind.rk-overrun'), price: overrunText(words, charge.rk) }] : []),
        ...(charge.mrk ? [{ label: tariff('kind.mrk-overrun'), price: overrunText(words, charge.mrk) }] : []),
      ],
      text: [
        !charge.rk && !(rate && isUnpriced(rate, 'rk-overrun')) && t('charge.freeRkOverrun'),
        charge.wholeMrkKw && t('charge.wholeMrkKw'),
      ],
    });
  },
};
