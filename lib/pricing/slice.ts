import type { Day, DayRange } from '@/lib/core/calendar';
import type { Decimal } from '@/lib/core/decimal';
import type { Message } from '@/lib/i18n/message';
import type { Contract } from './contract';
import type { Months } from './proration';
import type { Period } from './request';

/** What was measured over some days. A missing figure is unknown. */
export interface Measure {
  kwh?: Decimal;
  /** The NT part for a rate with so many NT hours a day. */
  nt(hoursPerDay: number): Decimal | undefined;
  /** How that part was found, where the period has days of a one-band rate too. */
  ntNote?: Message;
  capacitiveKvarh?: Decimal;
  peakKw?: Decimal;
  supplyPeakKw?: Decimal;
  /** How the figures were split or raised. */
  steps: Message[];
  notes: Message[];
}

/** A point's place in a traction group. */
export interface GroupRole {
  peaks: Map<string, string>;
  totalMrkKw(day: Day): Decimal;
  /** The group's capacity is billed once, at its first point. */
  leads: boolean;
}

/** The days of one billing period that lie under one contract: all of it, unless something changed. */
export interface Slice extends DayRange {
  contract: Contract;
  period: Period;
  /** The period's path in the request, for refusals. */
  field: string;
  /** Peaks and tg φ count only when the period lies within a calendar month. */
  withinMonth: boolean;
  months: Months;
  measure: Measure;
  /** The RK billed for the trial month before, on the standard and the second feeder. */
  previousTrial: { kw?: Decimal; feederKw?: Decimal };
  group?: GroupRole;
  /** Says something about the whole quote, such as a charge that could not be evaluated. */
  note(message: Message): void;
}
