import { addDays, addMonths, monthRange, yearOf, type Day, type DayRange } from '@/lib/core/calendar';
import { contractOn, type Contract } from '@/lib/points/contracts';

/** The twelve calendar months that end with the month of `last`. */
export function yearUpTo(last: Day): DayRange {
  return { from: `${addMonths(last, -11)}-01`, to: monthRange(last).to };
}

/** What advice rests on: the latest twelve whole months, where the readings reach back so far. */
export function adviceWindow({ from, to }: DayRange): DayRange {
  const whole = yearUpTo(to === monthRange(to).to ? to : addDays(monthRange(to).from, -1));
  return from <= whole.from ? whole : yearUpTo(to);
}

/** Newest first. */
export function yearsOf({ from, to }: DayRange): number[] {
  return Array.from({ length: yearOf(to) - yearOf(from) + 1 }, (_, index) => yearOf(to) - index);
}

/** An unmetered point has no readings, and still pays: from its first such contract to the end of this month. */
export function unmeteredSpan(history: Contract[], today: Day): DayRange | undefined {
  const first = history.find(({ point }) => point.unmetered);
  return first && contractOn(history, today)?.point.unmetered && { from: first.from, to: monthRange(today).to };
}
