import { z } from 'zod';
import { monthRange, yearRange, type Day, type DayRange } from '@/lib/core/calendar';
import { complain, monthInput } from '@/lib/core/input';
import { msg } from '@/lib/i18n/message';
import type { Contract } from '@/lib/points/contracts';
import type { NtHistory } from '@/lib/points/nt-history';
import { periodTermsSchema } from '@/lib/pricing/request';
import type { NtHours } from '@/lib/core/time-window';
import type { Decision } from '@/lib/tariff/decision';
import type { Levy } from '@/lib/tariff/levy';
import type { OwnTariff, PointService } from './services';

/** A bill takes the RK from the contract, and a traction group's month from its points. */
export const billingTermsSchema = periodTermsSchema.omit({ rk: true, group: true });
export type BillingTerms = z.output<typeof billingTermsSchema>;

/** Those that hold in a bill's later months too. What is counted, such as an outage's hours, is counted once. */
export function lastingTerms({ regime, waivers }: BillingTerms = {}): BillingTerms {
  return { ...(regime && { regime }), ...(waivers && { waivers }) };
}

/** What an operator has agreed with a point. */
export interface Supply {
  history: Contract[];
  endedOn: Day | null;
  /** Earlier days were billed elsewhere. */
  billsFrom?: Day;
  /** By the first day of the billing period that they belong to. */
  terms: Map<Day, BillingTerms>;
  services?: PointService[];
}

export interface DecisionInForce {
  versionId: string;
  version: number;
  /** Its validity is the days that it is in force. */
  decision: Decision;
}

/** What an operator bills all of its points by. */
export interface Tariffs {
  /** Oldest first. */
  timeline: DecisionInForce[];
  levies: Levy[];
  /** Those stated with no month, which hold until the first of `ntHistory`. */
  ntHours: NtHours | undefined;
  ntHistory?: NtHistory;
  own?: OwnTariff[];
  /** True unless stated. */
  vatPayer?: boolean;
}

export const DEFAULT_DUE_DAYS = 14;

const isYear = (period: string): boolean => /^\d{4}$/.test(period);

/** What a run covers: `YYYY-MM`, or `YYYY`. */
export const runPeriodInput = z.string().superRefine((text, context) => {
  if (!monthInput.safeParse(isYear(text) ? `${text}-01` : text).success)
    complain(context, msg('billing.refusal.notPeriod'));
});

export function daysOfRun(period: string): DayRange {
  return isYear(period) ? yearRange(Number(period)) : monthRange(period);
}

export function periodOfRun({ from, to }: DayRange): string {
  return from.slice(0, to === monthRange(from).to ? 7 : 4);
}
