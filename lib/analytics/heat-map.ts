import { addDays, countDays, DAY_MS, monthOf, type Day, type Month } from '@/lib/core/calendar';
import { HOUR_MS, stretches } from '@/lib/readings/clock';
import { QUARTER_HOUR_MS, type Profile } from '@/lib/readings/profile';
import { daysOf, instantOf, MILLIWATTS_A_KW } from '@/lib/readings/series';

export const HOURS_A_DAY = 24;

/** For display only, so floats will do. */
export interface HeatMap {
  days: Day[];
  /** Mean kW at `day * 24 + hour` on the profile's clock; NaN where nothing was measured. */
  kw: Float64Array;
  highest: number;
}

export function heatMap(profile: Profile): HeatMap {
  const { offtake } = profile.channels;
  const range = daysOf(profile);
  const days = Array.from({ length: countDays(range) }, (_, index) => addDays(range.from, index));
  const sums = new Float64Array((days.length * DAY_MS) / HOUR_MS);
  const counts = new Uint8Array(sums.length);
  const midnight = Date.parse(range.from);
  for (const { from, to, offset } of stretches(profile.start, instantOf(profile, offtake.length), profile.clock))
    for (let instant = from; instant < to; instant += QUARTER_HOUR_MS) {
      const value = offtake[(instant - profile.start) / QUARTER_HOUR_MS] ?? NaN;
      if (Number.isNaN(value)) continue;
      const cell = Math.floor((instant + offset - midnight) / HOUR_MS);
      sums[cell] = (sums[cell] ?? 0) + value;
      counts[cell] = (counts[cell] ?? 0) + 1;
    }
  const kw = sums.map((total, cell) => total / (counts[cell] ?? 0) / MILLIWATTS_A_KW);
  return { days, kw, highest: kw.reduce((most, value) => (value > most ? value : most), 0) };
}

/** Each month's mean kW by hour of the day. */
export function hourlyMeans({ days, kw }: HeatMap): { month: Month; kw: number[] }[] {
  return [...new Set(days.map(monthOf))].map((month) => {
    const indexes = days.flatMap((day, index) => (monthOf(day) === month ? index : []));
    const means = Array.from({ length: HOURS_A_DAY }, (_, hour) => {
      const values = indexes.map((index) => kw[index * HOURS_A_DAY + hour] ?? NaN).filter((value) => value >= 0);
      return values.reduce((total, value) => total + value, 0) / values.length;
    });
    return { month, kw: means };
  });
}
