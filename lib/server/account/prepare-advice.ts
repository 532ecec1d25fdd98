import { requestToday } from '@/lib/analytics/request-today';
import { adviceWindow } from '@/lib/analytics/windows';
import type { QuoteRequest } from '@/lib/pricing/request';
import { decisionsOf, loadUsage, type Terms } from '../points/analyse-point';
import { today } from '../platform/today';
import type { ChosenReadings } from './choose-readings';

/** What a point's advice is asked with; nothing without readings, a contract or a decision. */
export async function prepareAdvice(
  terms: Terms,
  { pointId, span }: ChosenReadings,
): Promise<QuoteRequest | undefined> {
  if (!span) return undefined;
  const days = adviceWindow(span);
  const { usage } = await loadUsage(pointId, terms, days);
  return requestToday(decisionsOf(terms.timeline), terms.history, usage, days, today());
}
