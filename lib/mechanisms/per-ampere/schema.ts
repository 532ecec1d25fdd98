import { z } from 'zod';
import { percentage } from '@/lib/core/input';
import { mechanism } from '@/lib/tariff/charge-fields';
import { priceSchema } from '@/lib/tariff/fields';

export const perAmpereSchema = mechanism('per-ampere', {
  price: priceSchema,
  priceFor: z.enum(['each-phase', 'three-phases']),
  /** For an RK agreed in kW; without it the RK is converted to amperes. */
  perKw: priceSchema.optional(),
  /** An RK agreed in kW has a price of its own, which was not given. */
  perKwUnknown: z.boolean().optional(),
  /** The rate's own least RK, such as for seasonal offtake. */
  minRkPercent: percentage.optional(),
});
