import { addDays, byFirstDay, countDays, covers, overlap, totalDays } from '@/lib/core/calendar';
import type { Profile } from '@/lib/readings/profile';
import { reduceProfile, type ReduceOptions } from '@/lib/readings/reduce';
import type { Usage } from '@/lib/readings/usage';
import { advance, type MeterReading } from './meters';
import { ntHoursOn, type NtHistory } from './nt-history';

export type { MeterReading };

/** `ntHours` stand for the months that `ntHistory` has none for. */
export type UsageOptions = ReduceOptions & { ntHistory?: NtHistory };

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
    const used = before && !reading.newMeter && advance(before, reading);
    if (!used) return [];
    const { kwh, ntKwh } = used;
    return [{ from: addDays(before.day, 1), to: reading.day, kwh, ...(ntKwh && { ntKwh }) }];
  });
}

/** Each month under its own NT hours. */
function monthsOf(profile: Profile, { ntHistory, ...options }: UsageOptions = {}): Usage[] {
  const months = reduceProfile(profile, options);
  const dated = months.map(({ from }) => ntHoursOn(ntHistory, from));
  for (const ntHours of new Set(dated))
    if (ntHours && ntHours !== options.ntHours)
      for (const [index, month] of reduceProfile(profile, { ...options, ntHours }).entries())
        if (dated[index] === ntHours) months[index] = month;
  return months;
}

/** A total stands in for the quarter-hours of its days only if they have gaps and none of their months reaches beyond it. */
function improves(total: Usage, months: Usage[]): boolean {
  const shared = months.filter((month) => overlap(month, total));
  const wholeDays = totalDays(shared.filter(({ quality }) => !quality?.missing));
  return shared.every((month) => covers(total, month)) && wholeDays < countDays(total);
}

/** Periods that do not overlap, oldest first: from quarter-hours, else from uploaded totals, else from meter readings. */
export function storedUsage({ profile, totals, meterReadings }: StoredReadings, options?: UsageOptions): Usage[] {
  const months = profile ? monthsOf(profile, options) : [];
  const typed = usageBetween(meterReadings).filter((period) => !totals.some((total) => overlap(total, period)));
  const chosen = [...totals, ...typed].filter((total) => improves(total, months));
  return [...chosen, ...months.filter((month) => !chosen.some((total) => overlap(total, month)))].sort(byFirstDay);
}
