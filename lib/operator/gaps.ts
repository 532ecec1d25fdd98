import { firstGap } from '@/lib/billing/period-usage';
import { addDays, overlap, type DayRange } from '@/lib/core/calendar';

/** The stretches of `days` that none of the ranges covers. The ranges are oldest first and do not overlap. */
export function gapsIn(ranges: DayRange[], days: DayRange): DayRange[] {
  const gap = firstGap(
    ranges.filter((range) => overlap(range, days)),
    days,
  );
  if (!gap) return [];
  return gap.to < days.to ? [gap, ...gapsIn(ranges, { from: addDays(gap.to, 1), to: days.to })] : [gap];
}
