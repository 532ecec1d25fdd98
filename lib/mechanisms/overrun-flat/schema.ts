import { z } from 'zod';
import { positiveDecimal } from '@/lib/core/input';
import { mechanism } from '@/lib/tariff/charge-fields';

/** A multiple of the monthly capacity payment, however large the overrun. */
export const overrunFlatSchema = mechanism('overrun-flat', {
  multiple: positiveDecimal,
  ampDecimals: z.int().min(0).max(6),
});
