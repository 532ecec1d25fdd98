import { msg } from '@/lib/i18n/message';
import type { CapacityPricing } from '@/lib/pricing/charges/capacity-price';
import { monthlyPrice, noPrice } from '@/lib/pricing/charges/monthly';
import { about } from '@/lib/pricing/item';

export const rkTermsPricing: CapacityPricing<'rk-terms'> = {
  stage: 'capacity',
  monthly(charge, { kw }, { type }) {
    const step = msg('pricing.capacity.term', { kw: about(kw), type: msg(`tariff.rkType.${type}`) });
    const price = charge.perKw[type];
    if (price === undefined)
      return noPrice(msg('pricing.noPrice.term', { type: msg(`tariff.rkType.${type}`) }), 'rk.type');
    return monthlyPrice(kw, 'kW-month', price, [step]);
  },
};
