import { overlap, yearOf, yearRange, type DayRange } from '@/lib/core/calendar';
import { LATEST_DAY } from '@/lib/core/input';
import { msg, type Message } from '@/lib/i18n/message';
import type { QuoteRequest } from '@/lib/pricing/request';
import { testedDays } from '@/lib/pricing/tested-days';
import { findCharge } from '@/lib/tariff/lookup';
import type { Supply, Tariffs } from './billable';
import { chargesDuring } from './in-force';
import { billingPeriods, type BillingPeriod } from './periods';

export interface Settlement {
  supplied: QuoteRequest['supplied'];
  /** The periods before this one that it tests, oldest first. */
  earlier: BillingPeriod[];
  /** Why the bill waits when one of those cannot be priced. */
  needsThem: Message;
}

/** A point's last bill of a year settles the yearly test of any rate that it had in that year. */
export function settlementOf(supply: Supply, tariffs: Tariffs, period: DayRange): Settlement | undefined {
  const year = yearOf(period.to);
  if (period.to !== yearRange(year).to && period.to !== supply.endedOn) return undefined;
  const days = { from: supply.history[0]?.from ?? period.from, to: supply.endedOn ?? LATEST_DAY };
  const inYear = overlap(days, yearRange(year)) ?? period;
  const charges = chargesDuring(supply, tariffs, inYear);
  const [season, use] = [findCharge(charges, 'seasonal-settlement'), findCharge(charges, 'utilisation-settlement')];
  if (!season && !use) return undefined;
  const { from } = (use && testedDays(year, days)) ?? (season ? inYear : period);
  const periods = [year - 1, year].flatMap((each) => billingPeriods(supply, each));
  return {
    supplied: { from: days.from, ...(supply.endedOn && { to: supply.endedOn }) },
    earlier: periods.filter((each) => each.from >= from && each.to < period.from),
    needsThem: msg(season ? 'billing.blocked.seasonBefore' : 'pricing.utilisation.before'),
  };
}

/** A quote says that it lacks a whole year. On a bill that is as it should be, until the year's last one. */
export function settlementNotes(notes: Message[], settlement: Settlement | undefined): Message[] {
  return notes.map((note) => {
    if (settlement) return note;
    if (note.messageKey === 'pricing.seasonal.needsYear') return msg('billing.note.seasonLater', note.values);
    return note.messageKey === 'pricing.utilisation.needsYear' ? msg('pricing.utilisation.later', note.values) : note;
  });
}
