import { msg } from '@/lib/i18n/message';
import { flatPrice, monthlyItem } from '@/lib/pricing/charges/monthly';
import type { Pricing } from '@/lib/pricing/stages';

export const pointFeePricing: Pricing<'point-fee'> = {
  stage: 'plain',
  price: (charge, { months }) => [
    monthlyItem('point', flatPrice(charge.price, [msg('pricing.point')]), months, charge),
  ],
};
