import { periodOfRun } from '@/lib/billing/billable';
import { fallsTo } from '@/lib/billing/periods';
import { monthRange, yearOf, type DayRange } from '@/lib/core/calendar';

export const STAFF_BILLS = '/operator/bills';

/** The smallest run that bills a billing period. */
export function runPeriodOf(period: DayRange): string {
  const month = monthRange(period.to);
  return fallsTo(month, period) ? periodOfRun(month) : String(yearOf(period.to));
}

export const pointBillingHref = (pointId: string, period: string): string =>
  `/operator/runs/points/${pointId}?period=${period}`;
