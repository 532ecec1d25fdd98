import { round, type Decimal } from '@/lib/core/decimal';
import { msg } from '@/lib/i18n/message';
import { monthlyPrice } from '@/lib/pricing/charges/monthly';
import { producerCharges } from '@/lib/pricing/charges/producer';
import type { Pricing } from '@/lib/pricing/stages';
import { kwToAmps, writeBreaker } from '@/lib/tariff/breaker';

export const producerPerAmperePricing: Pricing<'producer-per-ampere'> = {
  stage: 'reserved',
  price: (charge, slice, reserved) =>
    producerCharges(charge, slice, reserved, {
      access(kw, why, breaker) {
        if (!breaker) return monthlyPrice(kw, 'kW-month', charge.price, [why]);
        const step = msg('pricing.producer.breaker', { breaker: writeBreaker(breaker) });
        return monthlyPrice(breaker.amps.times(breaker.phases), 'A-month', charge.price, [step]);
      },
      overrun(peakKw, mrkKw, breaker) {
        const amps = (kw: Decimal): Decimal => round(kwToAmps(kw, breaker?.phases ?? 3), charge.ampDecimals);
        const [peak, mrk] = [amps(peakKw), amps(mrkKw)];
        const price = { price: charge.price, multiple: charge.overrunMultiple };
        return { unit: 'A', peak, mrk, excess: peak.minus(mrk), price };
      },
    }),
};
