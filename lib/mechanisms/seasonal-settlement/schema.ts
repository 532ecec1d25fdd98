import { z } from 'zod';
import { percentage } from '@/lib/core/input';
import { mechanism } from '@/lib/tariff/charge-fields';
import { rateCodeSchema } from '@/lib/tariff/fields';

/** A year whose `topMonths` hold less than `minSharePercent` of its energy is settled under `fallbackRate`. */
export const seasonalSettlementSchema = mechanism('seasonal-settlement', {
  topMonths: z.int().min(1).max(11),
  minSharePercent: percentage,
  fallbackRate: rateCodeSchema,
  minRkPercent: percentage,
  /** All of the year's months under the rate, which is the default, or only those outside the `topMonths`. */
  settles: z.enum(['year', 'off-season']).optional(),
  /** A month is settled on its own peak, which is the default, or on the highest of the year's under the rate. */
  peak: z.enum(['each-month', 'highest']).optional(),
});
