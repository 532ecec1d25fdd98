import type { Day } from '@/lib/core/calendar';
import type { NtHours } from '@/lib/core/time-window';

/** An operator's NT hours, each from the first day of a month until the next. Oldest first. */
export type NtHistory = { from: Day; hours: NtHours }[];

export function ntHoursOn(history: NtHistory | undefined, day: Day): NtHours | undefined {
  return history?.findLast(({ from }) => from <= day)?.hours;
}
