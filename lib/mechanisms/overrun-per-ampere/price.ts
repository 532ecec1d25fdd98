import type { Decimal } from '@/lib/core/decimal';
import { msg, type Message } from '@/lib/i18n/message';
import { ampPrice } from '@/lib/mechanisms/per-ampere/price';
import { guardedPeak, guardedRk, tiers } from '@/lib/pricing/charges/overrun';
import type { Reservation } from '@/lib/pricing/contract';
import { about, type Item } from '@/lib/pricing/item';
import type { Slice } from '@/lib/pricing/slice';
import type { Pricing } from '@/lib/pricing/stages';
import { kwToAmps } from '@/lib/tariff/breaker';
import type { ChargeOf } from '@/lib/tariff/charge';
import { findCharge } from '@/lib/tariff/lookup';

function perAmpere(
  charge: ChargeOf<'overrun-per-ampere'>,
  slice: Slice,
  reservation: Reservation,
  peakKw: Decimal,
): Item[] {
  const { rk, mrk, phases } = reservation;
  const capacity = findCharge([reservation.charge], 'per-ampere');
  if (!capacity || peakKw.lte(rk.kw)) return [];
  const [price, peak] = [ampPrice(capacity, reservation), kwToAmps(peakKw, phases)];
  const prices = { rk: { price, multiple: charge.rkMultiple }, mrk: { price, multiple: charge.mrkMultiple } };
  const conversions = (): Message[] => [
    msg(`pricing.capacity.toAmps${phases}`, { kw: about(peakKw), amps: about(peak) }),
  ];
  return tiers({ unit: 'A', peak, rk: rk.amps, mrk: mrk.amps, prices, conversions }, charge, slice, peakKw);
}

export const overrunPerAmperePricing: Pricing<'overrun-per-ampere'> = {
  stage: 'reserved',
  price(charge, slice, { reservation, capacity }) {
    const peakKw = guardedPeak(charge, slice, capacity);
    return {
      items: peakKw ? perAmpere(charge, slice, { ...reservation, rk: guardedRk(reservation, capacity) }, peakKw) : [],
    };
  },
};
