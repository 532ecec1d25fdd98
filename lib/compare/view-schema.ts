import { z } from 'zod';
import { dayInput, textInput } from '@/lib/core/input';
import { MOST_PERIODS, requestSchema, rkSchema } from '@/lib/pricing/request';
import { MOST_PINS } from './columns';

const key = textInput(60);
const MOST_COLUMNS = 60;

/** Prices and a contract, kept while the form changes. It holds no usage: every column is priced on the same. */
export const pinSchema = requestSchema
  .pick({ decision: true, otherPrices: true, point: true, changes: true, followDecisions: true })
  .extend({
    key,
    rate: textInput(40),
    /** The periods with an RK of their own, by their first day. */
    periodRks: z
      .array(z.strictObject({ from: dayInput, rk: rkSchema }))
      .max(MOST_PERIODS)
      .optional(),
  });
export type Pin = z.output<typeof pinSchema>;

/** How a comparison is looked at. */
export const viewSchema = z.strictObject({
  /** The user's, and the recommended set-up. */
  pins: z.array(pinSchema).max(MOST_PINS + 1),
  /** The keys of the columns that the user picked. */
  columns: z.array(key).max(MOST_COLUMNS).optional(),
  /** The column that differences count from. */
  base: key.optional(),
});
export type View = z.output<typeof viewSchema>;
