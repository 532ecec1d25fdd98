import { overlap, type Day, type DayRange } from '@/lib/core/calendar';
import { contractOn, type Contract } from '@/lib/points/contracts';
import { toBillingPeriods } from '@/lib/pricing/billing-periods';
import type { QuoteRequest } from '@/lib/pricing/request';
import type { Usage } from '@/lib/readings/usage';
import type { Decision } from '@/lib/tariff/decision';
import { decisionOn } from './decision-on';

/** The readings of `days` under today's contract and prices, which is what advice and a comparison start from. */
export function requestToday(
  timeline: Decision[],
  history: Contract[],
  usage: Usage[],
  days: DayRange,
  today: Day,
): QuoteRequest | undefined {
  const [decision, contract] = [decisionOn(timeline, today), contractOn(history, today) ?? history[0]];
  const periods = usage.filter((period) => overlap(period, days));
  if (!decision || !contract || periods.length === 0) return undefined;
  const { rate, point } = contract;
  return { decision: decision.number, rate, point, usage: toBillingPeriods(periods, point) };
}
