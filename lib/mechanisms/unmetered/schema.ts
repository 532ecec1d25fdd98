import { z } from 'zod';
import { positiveDecimal } from '@/lib/core/input';
import { mechanism } from '@/lib/tariff/charge-fields';
import { priceSchema } from '@/lib/tariff/fields';

export const unmeteredSchema = mechanism('unmetered', {
  perPoint: priceSchema,
  /** For steady loads, per started step of installed power; without it they pay `perPoint` too. */
  perStep: z.strictObject({ watts: positiveDecimal, price: priceSchema }).optional(),
});
