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
});
