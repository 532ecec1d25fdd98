import { round } from '@/lib/core/decimal';
import { monthlyPrice } from '@/lib/pricing/charges/monthly';
import { producerCharges } from '@/lib/pricing/charges/producer';
import type { Pricing } from '@/lib/pricing/stages';
import { findCharge } from '@/lib/tariff/lookup';

export const producerPerKwPricing: Pricing<'producer-per-kw'> = {
  stage: 'reserved',
  price: (charge, slice, reserved) =>
    producerCharges(charge, slice, reserved, {
      access: (kw, why) => monthlyPrice(kw, 'kW-month', charge.price, [why]),
      overrun(peak, mrk) {
        const decimals = findCharge(slice.contract.charges, 'overrun-per-kw')?.excessDecimals;
        const excess = decimals === undefined ? peak.minus(mrk) : round(peak.minus(mrk), decimals);
        return { unit: 'kW', peak, mrk, excess, price: { price: charge.overrunPrice } };
      },
    }),
};
