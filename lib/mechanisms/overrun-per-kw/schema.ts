import { z } from 'zod';
import { aboveMrk, excessPrice, mechanism } from '@/lib/tariff/charge-fields';

export const overrunPerKwSchema = mechanism('overrun-per-kw', {
  /** Absent where passing RK is free, unless the rate lists that charge as unpriced. */
  rk: excessPrice.optional(),
  mrk: excessPrice.optional(),
  aboveMrk,
  /** The kW exceeded are rounded to so many decimals. */
  excessDecimals: z.int().min(0).max(6).optional(),
  /** An MRK converted from amperes is rounded to whole kW. */
  wholeMrkKw: z.boolean().optional(),
});
