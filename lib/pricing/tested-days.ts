import { overlap, yearOf, yearRange, type DayRange } from '@/lib/core/calendar';

/**
 * The days on which the utilisation of RK in `year` is tested. A new station's first part of a year has no test of its own, and joins the
 * year after (decree 154/2024, § 24(16)).
 */
export function testedDays(year: number, supplied: DayRange): DayRange | undefined {
  const startsWithin = (each: number): boolean =>
    yearOf(supplied.from) === each && supplied.from > yearRange(each).from;
  if (startsWithin(year)) return undefined;
  return overlap({ ...yearRange(year), ...(startsWithin(year - 1) && { from: supplied.from }) }, supplied);
}
