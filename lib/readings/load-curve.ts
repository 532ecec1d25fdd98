import { addDays, countDays, splitByMonth, type DayRange } from '@/lib/core/calendar';
import { QuarterFlag, type Profile } from './profile';
import { MILLIWATTS_A_KW, spanOf, wallTimeOf, type Span } from './series';

export type Grain = 'quarter' | 'hour' | 'day' | 'month';

export interface LoadPoint extends Span {
  /** Its start, `YYYY-MM-DDTHH:mm`. */
  at: string;
  /** The highest measured quarter-hour: a peak must not vanish when a chart is drawn coarsely. */
  peakKw?: number;
  meanKw?: number;
  /** Some quarter-hour in it has no value, or an estimated one. */
  missing: boolean;
  estimated: boolean;
}

export function grainFor(days: DayRange): Grain {
  const count = countDays(days);
  return count <= 4 ? 'quarter' : count <= 31 ? 'hour' : count <= 800 ? 'day' : 'month';
}

function spansOf(profile: Profile, days: DayRange, grain: Grain): Span[] {
  if (grain === 'month') return splitByMonth(days).map((month) => spanOf(profile, month));
  if (grain === 'day')
    return Array.from({ length: countDays(days) }, (_, at) => addDays(days.from, at)).map((day) =>
      spanOf(profile, { from: day, to: day }),
    );
  const { begin, end } = spanOf(profile, days);
  const size = grain === 'hour' ? 4 : 1;
  return Array.from({ length: (end - begin) / size }, (_, at) => ({
    begin: begin + at * size,
    end: begin + (at + 1) * size,
  }));
}

/** The offtake over some days, in few enough points to draw. */
export function loadCurve(profile: Profile, days: DayRange, grain: Grain): LoadPoint[] {
  return spansOf(profile, days, grain).map(({ begin, end }) => {
    let [peak, total, count, estimated] = [-1, 0, 0, false];
    for (let index = begin; index < end; index++) {
      const value = profile.channels.offtake[index] ?? NaN;
      if (Number.isNaN(value)) continue;
      total += value;
      count++;
      if ((profile.flags?.[index] ?? 0) & QuarterFlag.estimated) estimated = true;
      else peak = Math.max(peak, value);
    }
    return {
      begin,
      end,
      at: wallTimeOf(profile, begin),
      peakKw: peak < 0 ? undefined : peak / MILLIWATTS_A_KW,
      meanKw: count > 0 ? total / count / MILLIWATTS_A_KW : undefined,
      missing: count < end - begin,
      estimated,
    };
  });
}
