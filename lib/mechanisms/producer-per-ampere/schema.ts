import { z } from 'zod';
import { positiveDecimal } from '@/lib/core/input';
import { mechanism, producerTerms } from '@/lib/tariff/charge-fields';
import { priceSchema } from '@/lib/tariff/fields';

/** `price` for each ampere and phase of the breaker. */
export const producerPerAmpereSchema = mechanism('producer-per-ampere', {
  ...producerTerms,
  price: priceSchema,
  overrunMultiple: positiveDecimal,
  ampDecimals: z.int().min(0).max(6),
});
