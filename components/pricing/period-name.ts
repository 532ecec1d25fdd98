import { isWholeMonth, yearOf, yearRange, type DayRange } from '@/lib/core/calendar';
import type { Formats } from '@/lib/i18n/format';

/** "March 2021", "2021", or the two days. */
export function periodName(f: Formats, { from, to }: DayRange, style: 'long' | 'short' = 'long'): string {
  if (isWholeMonth({ from, to })) return f.month(from, style);
  const year = yearRange(yearOf(from));
  return from === year.from && to === year.to ? String(yearOf(from)) : `${f.day(from)} – ${f.day(to)}`;
}
