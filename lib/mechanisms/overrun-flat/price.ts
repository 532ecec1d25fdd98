import { dec, round, type Decimal } from '@/lib/core/decimal';
import { asNumber, msg } from '@/lib/i18n/message';
import { afterPeak, guardedPeak, guardedRk } from '@/lib/pricing/charges/overrun';
import type { Reservation } from '@/lib/pricing/contract';
import type { Explanation, Item } from '@/lib/pricing/item';
import type { Slice } from '@/lib/pricing/slice';
import type { Pricing } from '@/lib/pricing/stages';
import { kwToAmps } from '@/lib/tariff/breaker';
import type { ChargeOf } from '@/lib/tariff/charge';

function flat(charge: ChargeOf<'overrun-flat'>, slice: Slice, reservation: Reservation, peakKw: Decimal): Item[] {
  const amps = (value: Decimal): Decimal => round(value, charge.ampDecimals);
  const peak = amps(kwToAmps(peakKw, reservation.phases));
  const limit = (['mrk', 'rk'] as const).find((limit) => peak.gt(amps(reservation[limit].amps)));
  if (!limit) return [];
  const quantity = dec(charge.multiple);
  const unitPrice = reservation.monthly.amount;
  const explain = (): Explanation => {
    const figures = {
      peak: asNumber(peak),
      limit: limit.toUpperCase(),
      amps: asNumber(amps(reservation[limit].amps)),
      multiple: asNumber(quantity),
    };
    return {
      quantity,
      unit: 'payment',
      unitPrice,
      rule: charge,
      ...afterPeak(slice, peakKw, [msg('pricing.overrun.flat', figures)]),
    };
  };
  return [{ kind: `${limit}-overrun`, amount: quantity.times(unitPrice), lacks: reservation.monthly.lacks, explain }];
}

export const overrunFlatPricing: Pricing<'overrun-flat'> = {
  stage: 'reserved',
  price(charge, slice, { reservation, capacity }) {
    const peakKw = guardedPeak(charge, slice, capacity);
    return {
      items: peakKw ? flat(charge, slice, { ...reservation, rk: guardedRk(reservation, capacity) }, peakKw) : [],
    };
  },
};
