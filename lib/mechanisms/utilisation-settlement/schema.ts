import { z } from 'zod';
import { complain, positiveDecimal } from '@/lib/core/input';
import { msg } from '@/lib/i18n/message';
import { mechanism } from '@/lib/tariff/charge-fields';
import { rateCodeSchema } from '@/lib/tariff/fields';

/** A year whose kWh ÷ (average RK × hours) lies on the wrong side of `threshold` is settled under `fallbackRate`. */
export const utilisationSettlementSchema = mechanism('utilisation-settlement', {
  threshold: positiveDecimal.superRefine((text, context) => {
    if (Number(text) > 1) complain(context, msg('input.tooBig', { limit: '1' }));
  }),
  /** The side on which the rate is kept. `up-to` includes the threshold. */
  keptWhen: z.enum(['above', 'up-to']),
  fallbackRate: rateCodeSchema,
});
