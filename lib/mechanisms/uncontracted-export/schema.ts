import { excessPrice, mechanism } from '@/lib/tariff/charge-fields';

/** Feeding in without a producer's contract is an MRK overrun against an MRK of zero. */
export const uncontractedExportSchema = mechanism('uncontracted-export', excessPrice.shape);
