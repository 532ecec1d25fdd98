import { z } from 'zod';
import { percentage, positiveDecimal } from '@/lib/core/input';
import { mechanism, producerTerms } from '@/lib/tariff/charge-fields';
import { cited, priceSchema } from '@/lib/tariff/fields';

export const producerPerKwSchema = mechanism('producer-per-kw', {
  ...producerTerms,
  price: priceSchema,
  /** Per kW fed in above the producer's MRK. */
  overrunPrice: priceSchema,
  /** No power-factor charge in a month with less energy than `percent` of RK × `hours`. */
  powerFactorFloor: z.strictObject({ percent: percentage, hours: positiveDecimal, clause: cited.clause }).optional(),
});
