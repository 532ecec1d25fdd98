import { z } from 'zod';
import { excessPrice, mechanism } from '@/lib/tariff/charge-fields';

/** Feeding in without a producer's contract is an MRK overrun against an MRK of zero. */
export const uncontractedExportSchema = mechanism('uncontracted-export', {
  ...excessPrice.shape,
  /** A producer with a contract pays the same for what it feeds in above its own MRK. */
  alsoAboveContract: z.boolean().optional(),
});
