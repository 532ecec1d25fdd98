import { z } from 'zod';
import { percentage, positiveDecimal } from '@/lib/core/input';
import { timeBandSchema } from '@/lib/core/time-window';
import { energyUnit, mechanism, threshold } from '@/lib/tariff/charge-fields';
import { priceSchema } from '@/lib/tariff/fields';

/** For each time band: table × ((capacity + energy + losses) × k1 + energy × lossPrice) */
export const powerFactorBandsSchema = mechanism('power-factor-bands', {
  timeBands: z.array(timeBandSchema).min(1).max(8),
  minBandPercent: percentage,
  k1: positiveDecimal,
  lossPrice: priceSchema,
  unit: energyUnit,
  above: threshold,
});
