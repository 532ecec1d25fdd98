import { staleReading } from '@/lib/tariff/charge-words';
import type { OverrunDefinition } from '@/lib/tariff/definition';
import { entry } from '@/lib/tariff/entry';

export const overrunPerAmpereDefinition: OverrunDefinition<'overrun-per-ampere'> = {
  needs: [['per-ampere']],
  growsWithExcess: true,
  warnings: (charge, path) => staleReading(charge, path, charge.aboveMrk === 'both'),
  prices: () => [],
  onEveryBill: false,
  describe(words, charge) {
    const { t, f } = words;
    return entry(charge, {
      title: t('charge.overrun'),
      text: [
        t('charge.overrunPerAmp', { rk: f.number(charge.rkMultiple), mrk: f.number(charge.mrkMultiple) }),
        charge.aboveMrk === 'both' && t('charge.bothFines'),
      ],
    });
  },
};
