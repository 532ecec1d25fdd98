import { requestToday } from '@/lib/analytics/request-today';
import { adviceWindow } from '@/lib/analytics/windows';
import type { QuoteRequest } from '@/lib/pricing/request';
import { db } from '../db';
import { decisionsOf, usageUnder, type Terms } from '../points/analyse-point';
import { loadReadings } from '../points/load-readings';
import { today } from '../today';
import type { ChosenReadings } from './choose-readings';

/** What a point's advice is asked with; nothing without readings, a contract or a decision. */
export async function prepareAdvice(
  terms: Terms,
  { pointId, span }: ChosenReadings,
): Promise<QuoteRequest | undefined> {
  if (!span) return undefined;
  const days = adviceWindow(span);
  const usage = usageUnder(await loadReadings(db, pointId, days), terms);
  return requestToday(decisionsOf(terms.timeline), terms.history, usage, days, today());
}
