import { adviceRequestOf, withEarlierYears, type PointRequest } from '@/lib/analytics/advice-request';
import { adviceWindow } from '@/lib/analytics/windows';
import { decisionsOf, loadUsage, type Terms } from '../points/analyse-point';
import { today } from '../platform/today';
import type { ChosenReadings } from './choose-readings';
import { withOwnPrices } from './own-timeline';

/** What a point's advice is asked with; nothing without readings, a contract or a decision. */
export async function prepareAdvice(
  terms: Terms,
  { pointId, span }: ChosenReadings,
): Promise<PointRequest | undefined> {
  if (!span) return undefined;
  const days = adviceWindow(span);
  const { usage } = await loadUsage(pointId, terms, withEarlierYears(days));
  const asked = adviceRequestOf(decisionsOf(terms.timeline), terms.history, usage, days, today());
  return asked && { ...asked, request: withOwnPrices(terms.timeline, asked.request) };
}
