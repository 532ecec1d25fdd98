import { round, type Decimal } from '@/lib/core/decimal';
import { msg } from '@/lib/i18n/message';
import { waivesOverrun, type CapacityBilling } from '@/lib/pricing/charges/capacity';
import { guardedPeak, tiers } from '@/lib/pricing/charges/overrun';
import { statedMrk, type Connection } from '@/lib/pricing/connection';
import { about, type Item } from '@/lib/pricing/item';
import type { Slice } from '@/lib/pricing/slice';
import type { Pricing } from '@/lib/pricing/stages';
import type { ChargeOf } from '@/lib/tariff/charge';

function perKw(
  charge: ChargeOf<'overrun-per-kw'>,
  slice: Slice,
  { rk, mrk, agreed }: Pick<Connection, 'rk' | 'mrk' | 'agreed'>,
  { guards }: Pick<CapacityBilling, 'guards'>,
  peakKw: Decimal,
): Item[] {
  const mrkKw = charge.wholeMrkKw ? round(mrk.kw, 0) : mrk.kw;
  const rkKw = agreed && guards !== 'mrk' ? rk.kw : mrkKw;
  if (peakKw.lte(rkKw) && peakKw.lte(mrkKw)) return [];
  return tiers(
    {
      unit: 'kW',
      peak: peakKw,
      rk: rkKw,
      mrk: mrkKw,
      prices: charge,
      decimals: charge.excessDecimals,
      conversions() {
        return mrk.givenIn === 'amps'
          ? [msg('pricing.overrun.mrkInKw', { amps: about(mrk.amps), kw: about(mrkKw) })]
          : [];
      },
    },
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
  unreserved(charge, slice) {
    const mrk = statedMrk(slice.contract.decision, slice.contract.point);
    const guards = waivesOverrun(slice) ? 'none' : 'mrk';
    const peakKw = guardedPeak(charge, slice, { guards });
    if (peakKw && !mrk) slice.note(msg('pricing.skipped.noMrk', { clause: charge.clause }));
    return peakKw && mrk ? perKw(charge, slice, { rk: mrk, mrk, agreed: false }, { guards }, peakKw) : [];
  },
};
