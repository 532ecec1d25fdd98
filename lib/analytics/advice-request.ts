import { addMonths, type Day, type DayRange } from '@/lib/core/calendar';
import { MOST_EARLIER, type QuoteRequest } from '@/lib/pricing/request';
import type { Contract } from '@/lib/points/contracts';
import type { Usage } from '@/lib/readings/usage';
import type { Decision } from '@/lib/tariff/decision';
import { requestToday } from './request-today';

export interface PointRequest {
  request: QuoteRequest;
  earlierUsage: Usage[];
}

/** The days that advice prices, and before them the two years that tell a season from growth. */
export const withEarlierYears = ({ from, to }: DayRange): DayRange => ({
  from: `${addMonths(from, -MOST_EARLIER)}-01`,
  to,
});

/** What a point's advice is asked with. Of the earlier years a forecast needs only each month's energy and peak. */
export function adviceRequestOf(
  timeline: Decision[],
  history: Contract[],
  usage: Usage[],
  days: DayRange,
  today: Day,
): PointRequest | undefined {
  const request = requestToday(timeline, history, usage, days, today);
  const earlierUsage = usage
    .filter(({ to }) => to < days.from)
    .slice(-MOST_EARLIER)
    .map(({ from, to, kwh, peakKw, quality }) => ({ from, to, kwh, peakKw, quality }));
  return request && { request, earlierUsage };
}
