import { addDays, countDays, yearOf, type Day, type DayRange } from '@/lib/core/calendar';
import type { Supply } from './billable';
import { billingPeriods, type BillingPeriod } from './periods';

/** VAT Act 85o(6): an invoice is due within so many days of the supply, which is its period's last day. */
const DAYS_TO_ISSUE = 15;
/** An older period is a matter for the books, no longer for a reminder. */
const DAYS_WATCHED = 60;

export const watchedDays = (today: Day): DayRange => ({ from: addDays(today, -DAYS_WATCHED), to: addDays(today, -1) });

export function deadlineOf({ to }: Pick<DayRange, 'to'>, today: Day): { deadline: Day; daysLeft: number } {
  const deadline = addDays(to, DAYS_TO_ISSUE);
  return { deadline, daysLeft: countDays({ from: today, to: deadline }) - 1 };
}

/** The periods that have lately ended and have no bill. */
export function unbilledPeriods(supply: Supply, billed: DayRange[], today: Day): BillingPeriod[] {
  const { from, to } = watchedDays(today);
  return [...new Set([yearOf(from), yearOf(to)])]
    .flatMap((year) => billingPeriods(supply, year))
    .filter((period) => from <= period.to && period.to <= to && !billed.some((bill) => bill.to === period.to));
}
