import { z } from 'zod';
import { percentage, positiveDecimal } from '@/lib/core/input';
import { mechanism } from '@/lib/tariff/charge-fields';
import { priceSchema } from '@/lib/tariff/fields';

export const breakerTableSchema = mechanism('breaker-table', {
  /** Three-phase bands, each including its limit. The first also holds single-phase breakers up to `singlePhaseUpToAmps`. */
  bands: z
    .array(z.strictObject({ upToAmps: positiveDecimal, price: priceSchema.optional() }))
    .min(1)
    .max(40),
  singlePhaseUpToAmps: positiveDecimal,
  /** Above the table, for each ampere of the whole rating. */
  perAmpThreePhase: priceSchema.optional(),
  perAmpSinglePhase: priceSchema.optional(),
  /** An RK agreed in kW has a price of its own, or is converted and looked up. */
  agreedKw: z.enum(['per-kw', 'as-amps']),
  /** With `per-kw` and no price, the rate cannot have an RK in kW. */
  perKw: priceSchema.optional(),
  /** The rate's own least RK, such as for seasonal offtake. */
  minRkPercent: percentage.optional(),
});
