import { addDays, addMonths, monthOf, monthRange, yearOf, type Day } from '@/lib/core/calendar';
import { billingPeriods } from '@/lib/billing/periods';
import { contractOn, type Contract } from '@/lib/points/contracts';
import { billingOf, cycleOf } from '@/lib/pricing/billing-periods';

/** A round in a month's first days still closes the month before. */
const LATE_DAYS = 10;
/** From so many days before a month's end, its round is the one at hand. */
const EARLY_DAYS = 3;

export function usualRoundDay(today: Day): Day {
  const { to } = monthRange(today);
  return today >= addDays(to, -EARLY_DAYS) ? today : monthRange(addMonths(today, -1)).to;
}

interface Supplied {
  history: Contract[];
  endedOn: Day | null;
  billsFrom?: Day;
}

/** One of the point's billing periods ends in the month that the round closes. */
export function isDue({ history, endedOn }: Supplied, day: Day): boolean {
  const contract = contractOn(history, day);
  if (!contract || (endedOn && endedOn < day)) return false;
  const [month, billing] = [monthOf(addDays(day, -LATE_DAYS)), billingOf(contract.point)];
  return endedOn?.startsWith(monthOf(day)) || cycleOf(month, billing) !== cycleOf(addMonths(month, 1), billing);
}

/** The eve of the billing period that the day lies in: the first state that its bill needs. */
export function openingDay(supply: Supplied, day: Day): Day | undefined {
  const periods = billingPeriods(supply, yearOf(day));
  const period = periods.find(({ from, to }) => from <= day && day <= to);
  return period && addDays(period.from, -1);
}
