import { z } from 'zod';
import { complain, monthInput, nonNegativeDecimal, percentage, signedDecimal } from '@/lib/core/input';
import { asNumber, msg } from '@/lib/i18n/message';
import { contractSchema } from '@/lib/points/contracts';
import { MOST_EARLIER, MOST_PERIODS, requestSchema } from '@/lib/pricing/request';
import { usageSchema } from '@/lib/readings/usage';
import { LEVEL_READINGS } from './forecast/level';

const [LEAST_CHANGE, MOST_CHANGE] = [-90, 500];

const expectationSchema = z.strictObject({
  percent: signedDecimal.superRefine((percent, context) => {
    if (Number(percent) < LEAST_CHANGE || Number(percent) > MOST_CHANGE)
      complain(context, msg('advice.refusal.expect', { least: asNumber(LEAST_CHANGE), most: asNumber(MOST_CHANGE) }));
  }),
  from: monthInput.optional(),
});

const choicesSchema = z.strictObject({
  /** The first month to plan. The day before it then counts as today. */
  startMonth: monthInput.optional(),
  /** So much more load, or less, from a month on. */
  expect: expectationSchema.optional(),
  /** Whether a rise or fall during the readings stays, or is a season. */
  levelChange: z.enum(LEVEL_READINGS).optional(),
  /** How far a new breaker or MRK must stay above the highest quarter-hour. */
  headroomPercent: percentage.optional(),
  /** How much higher the peaks may get before the safer plan pays an overrun. */
  marginPercent: percentage.optional(),
  /** The share of VT energy that could move to NT. */
  shiftPercent: percentage.optional(),
  /** What making the change costs, in euros. */
  oneOffCost: nonNegativeDecimal.optional(),
  /** The operator's fee for each kW by which MRK rises, in euros. */
  connectionFeePerKw: nonNegativeDecimal.optional(),
});
export type Choices = z.output<typeof choicesSchema>;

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
  /** Readings of the two years before `usage`, which sharpen the forecast and are not priced. */
  earlierUsage: z.array(usageSchema).max(MOST_EARLIER).optional(),
});
export type AdviceRequest = z.output<typeof adviceRequestSchema>;
