import { z } from 'zod';
import { atMostKeys } from './record-input';

const quarterHour = z.string().regex(/^(([01]\d|2[0-3]):(00|15|30|45)|24:00)$/);

/** Wall-clock hours on the given weekdays (1 is Monday; all when absent). It runs past midnight when `to` is not after `from`. */
export const timeWindowSchema = z.strictObject({
  from: quarterHour,
  to: quarterHour,
  weekdays: z.array(z.int().min(1).max(7)).min(1).max(7).optional(),
});
export type TimeWindow = z.output<typeof timeWindowSchema>;

/** A quarter-hour belongs to the first band that has a window for it. */
export const timeBandSchema = z.strictObject({
  name: z.string().regex(/^[A-Z][A-Z0-9]{0,7}$/),
  windows: z.array(timeWindowSchema).min(1).max(24),
});
export type TimeBand = z.output<typeof timeBandSchema>;

/** The NT windows for rates with so many NT hours a day, keyed by that number. */
export const ntHoursSchema = atMostKeys(
  24,
  z.record(z.string().regex(/^\d{1,2}$/), z.array(timeWindowSchema).min(1).max(24)),
);
export type NtHours = z.output<typeof ntHoursSchema>;
