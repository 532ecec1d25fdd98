import { singleBand } from '@/lib/pricing/charges/energy';
import type { Pricing } from '@/lib/pricing/stages';

export const energyPricing: Pricing<'energy'> = {
  stage: 'plain',
  price: (charge, slice) => [singleBand(charge, slice)],
};
