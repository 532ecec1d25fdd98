import { round, type Decimal } from '@/lib/core/decimal';
import { msg, type Message } from '@/lib/i18n/message';
import type { CapacityBilling } from '@/lib/pricing/charges/capacity';
import { guardedPeak, tiers } from '@/lib/pricing/charges/overrun';
import type { Reservation } from '@/lib/pricing/contract';
import { about, type Item } from '@/lib/pricing/item';
import type { Slice } from '@/lib/pricing/slice';
import type { Pricing } from '@/lib/pricing/stages';
import type { ChargeOf } from '@/lib/tariff/charge';

function perKw(
  charge: ChargeOf<'overrun-per-kw'>,
  slice: Slice,
  { rk, mrk, agreed }: Reservation,
  { guards }: CapacityBilling,
  peakKw: Decimal,
): Item[] {
  const mrkKw = charge.wholeMrkKw ? round(mrk.kw, 0) : mrk.kw;
  const rkKw = agreed && guards !== 'mrk' ? rk.kw : mrkKw;
  if (peakKw.lte(rkKw) && peakKw.lte(mrkKw)) return [];
  const conversions = (): Message[] =>
    mrk.givenIn === 'amps' ? [msg('pricing.overrun.mrkInKw', { amps: about(mrk.amps), kw: about(mrkKw) })] : [];
  return tiers(
    { unit: 'kW', peak: peakKw, rk: rkKw, mrk: mrkKw, prices: charge, decimals: charge.excessDecimals, conversions },
    charge,
    slice,
    peakKw,
  );
}

export const overrunPerKwPricing: Pricing<'overrun-per-kw'> = {
  stage: 'reserved',
  price(charge, slice, { reservation, capacity }) {
    const peakKw = guardedPeak(charge, slice, capacity);
    return { items: peakKw ? perKw(charge, slice, reservation, capacity, peakKw) : [] };
  },
};
