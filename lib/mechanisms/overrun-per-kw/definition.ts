import { msg } from '@/lib/i18n/message';
import { CHARGE_GROUPS } from '@/lib/tariff/charge-groups';
import { listed } from '@/lib/tariff/charge-price';
import { overrunText, staleReading } from '@/lib/tariff/charge-words';
import type { OverrunDefinition } from '@/lib/tariff/definition';
import { entry } from '@/lib/tariff/entry';
import { chargesOf, findCharge } from '@/lib/tariff/lookup';
import { isUnpriced } from '@/lib/tariff/partial';

export const overrunPerKwDefinition: OverrunDefinition<'overrun-per-kw'> = {
  needs: [],
  // Only the RK overrun needs a capacity charge: a temporary connection has an MRK all the same.
  contradictions: (charge, path, decision) =>
    decision.rates
      .map((rate) => ({ rate: rate.code, charges: chargesOf(decision, rate) }))
      .filter(({ charges }) => charge.rk && charges.includes(charge) && !findCharge(charges, ...CHARGE_GROUPS.capacity))
      .map(({ rate }) => ({ path: [...path, 'rk'], message: msg('tariff.noRkToPass', { rate }) })),
  warnings: (charge, path) => staleReading(charge, path, charge.aboveMrk === 'both'),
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
        charge.aboveMrk === 'both' && t('charge.bothFines'),
        charge.wholeMrkKw && t('charge.wholeMrkKw'),
      ],
    });
  },
};
