import { percentage } from '@/lib/core/input';
import { mechanism } from '@/lib/tariff/charge-fields';
import { yearDaysSchema } from '@/lib/tariff/fields';

/** A share of the capacity payment; a larger one, by the day, while both feeders are used. */
export const secondFeederShareSchema = mechanism('second-feeder-share', {
  percent: percentage,
  bothFeedersPercent: percentage,
  yearDays: yearDaysSchema,
});
