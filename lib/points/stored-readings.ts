import { z } from 'zod';
import { addDays, byFirstDay, countDays, covers, overlap, totalDays } from '@/lib/core/calendar';
import { dec } from '@/lib/core/decimal';
import { complain, dayInput, nonNegativeDecimal } from '@/lib/core/input';
import { msg } from '@/lib/i18n/message';
import type { Profile } from '@/lib/readings/profile';
import { reduceProfile, type ReduceOptions } from '@/lib/readings/reduce';
import type { Usage } from '@/lib/readings/usage';

const register = nonNegativeDecimal.superRefine((text, context) => {
  if (dec(text).decimalPlaces() > 3) complain(context, msg('input.tooManyDigits', { whole: 12, decimals: 3 }));
});

/** What the registers showed at the end of `day`. A meter with one register has only `vtKwh`. */
export const meterReadingSchema = z.strictObject({
  day: dayInput,
  vtKwh: register,
  ntKwh: register.optional(),
  newMeter: z.boolean().optional(),
});
export type MeterReading = z.output<typeof meterReadingSchema>;

/** Everything on file for a point, each list oldest first. */
export interface StoredReadings {
  profile: Profile | undefined;
  totals: Usage[];
  meterReadings: MeterReading[];
}

/** The energy between each reading and the next one of the same meter. */
export function usageBetween(readings: MeterReading[]): Usage[] {
  return readings.flatMap((reading, index) => {
    const before = readings[index - 1];
    if (!before || reading.newMeter) return [];
    const nt = dec(reading.ntKwh ?? 0).minus(before.ntKwh ?? 0);
    const kwh = dec(reading.vtKwh).minus(before.vtKwh).plus(nt).toFixed();
    return [{ from: addDays(before.day, 1), to: reading.day, kwh, ...(reading.ntKwh && { ntKwh: nt.toFixed() }) }];
  });
}

/** A total stands in for the quarter-hours of its days only if they have gaps and none of their months reaches beyond it. */
function improves(total: Usage, months: Usage[]): boolean {
  const shared = months.filter((month) => overlap(month, total));
  const wholeDays = totalDays(shared.filter(({ quality }) => !quality?.missing));
  return shared.every((month) => covers(total, month)) && wholeDays < countDays(total);
}

/** Periods that do not overlap, oldest first: from quarter-hours, else from uploaded totals, else from meter readings. */
export function storedUsage({ profile, totals, meterReadings }: StoredReadings, options?: ReduceOptions): Usage[] {
  const months = profile ? reduceProfile(profile, options) : [];
  const typed = usageBetween(meterReadings).filter((period) => !totals.some((total) => overlap(total, period)));
  const chosen = [...totals, ...typed].filter((total) => improves(total, months));
  return [...chosen, ...months.filter((month) => !chosen.some((total) => overlap(total, month)))].sort(byFirstDay);
}
