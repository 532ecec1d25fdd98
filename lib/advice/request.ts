import { z } from 'zod';
import { complain, nonNegativeDecimal, percentage } from '@/lib/core/input';
import { msg } from '@/lib/i18n/message';
import { contractSchema } from '@/lib/points/contracts';
import { MOST_PERIODS, requestSchema } from '@/lib/pricing/request';

const choicesSchema = z.strictObject({
  /** How far a breaker must stay above the highest quarter-hour. */
  headroomPercent: percentage.optional(),
  /** How much higher the peaks may get before the safer plan pays an overrun. */
  marginPercent: percentage.optional(),
  /** The share of VT energy that could move to NT. */
  shiftPercent: percentage.optional(),
  /** What making the change costs, in euros. */
  oneOffCost: nonNegativeDecimal.optional(),
});

const historySchema = z
  .array(contractSchema)
  .max(MOST_PERIODS)
  .superRefine((history, context) => {
    const misplaced = history.findIndex(({ from }, index) => from <= (history[index - 1]?.from ?? ''));
    if (misplaced >= 0) complain(context, msg('advice.refusal.historyOrder'), [misplaced, 'from']);
  });

export const adviceRequestSchema = requestSchema.extend({
  advice: choicesSchema.optional(),
  /** The point's contracts, oldest first. The plan starts from those before the readings, and the steps from all. */
  history: historySchema.optional(),
});
export type AdviceRequest = z.output<typeof adviceRequestSchema>;
