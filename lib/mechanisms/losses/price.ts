import { singleBand } from '@/lib/pricing/charges/energy';
import type { Pricing } from '@/lib/pricing/stages';

export const lossesPricing: Pricing<'losses'> = {
  stage: 'plain',
  price: (charge, slice) => [singleBand(charge, slice)],
};
