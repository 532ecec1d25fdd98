import type { DayRange } from '@/lib/core/calendar';
import type { QuoteRequest } from '@/lib/pricing/request';
import { timelineOf } from '@/lib/pricing/timeline';
import type { Decision } from '@/lib/tariff/decision';

/** RK and MRK at the end of a period, in kW even where they are agreed in amperes. */
export interface Limits extends DayRange {
  rkKw: string;
  mrkKw: string;
}

/** What the peaks are drawn against; nothing under a rate that reserves no capacity. */
export function limitsOf(decision: Decision, request: QuoteRequest, others: Decision[]): Limits[] {
  const changes = request.changes?.map((change) => ({ ...change, rate: undefined }));
  const contractAt = timelineOf(decision, { ...request, changes }, others);
  return request.usage.flatMap(({ from, to, rk }, index) => {
    const { reservation } = contractAt(to, rk && { rk, field: `usage.${index}.rk` });
    return reservation ? { from, to, rkKw: reservation.rk.kw.toFixed(3), mrkKw: reservation.mrk.kw.toFixed(3) } : [];
  });
}
