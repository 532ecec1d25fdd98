import { advise } from '@/lib/advice/advise';
import { analyse, daysToRead } from '@/lib/analytics/analyse';
import { figuresOf, type PointFigures } from '@/lib/analytics/point-figures';
import { requestToday } from '@/lib/analytics/request-today';
import { adviceWindow, yearUpTo } from '@/lib/analytics/windows';
import type { Day } from '@/lib/core/calendar';
import { isRefusal } from '@/lib/core/refusal';
import type { Message } from '@/lib/i18n/message';
import type { QuoteRequest } from '@/lib/pricing/request';
import { db } from '../db';
import { decisionsOf, usageUnder, type Terms } from '../points/analyse-point';
import { loadReadings } from '../points/load-readings';
import type { ChosenReadings } from './choose-readings';

export interface Summary {
  /** Absent without readings. */
  figures?: PointFigures;
  /** Absent where nothing cheaper is lawful. `partial`: scaled to a year from other days. */
  saving?: { yearly: string; setUp: Message; partial: boolean };
}

function savingOf({ timeline, history }: Terms, request: QuoteRequest, today: Day): Summary['saving'] {
  const decision = decisionsOf(timeline).find(({ number }) => number === request.decision);
  try {
    const advice = decision && advise(decision, { ...request, history }, today);
    if (!advice?.yearlySaving || Number(advice.yearlySaving) <= 0) return undefined;
    return { yearly: advice.yearlySaving, setUp: advice.best.summary, partial: advice.yearlySaving !== advice.saving };
  } catch (error) {
    // The point's advice page gives the reason.
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

/** The same figures as the point's own pages show, from one reading of its months. */
export async function summarisePoint(terms: Terms, { pointId, span }: ChosenReadings, today: Day): Promise<Summary> {
  if (!span) return {};
  const { history } = terms;
  const decisions = decisionsOf(terms.timeline);
  const [latest, advised] = [yearUpTo(span.to), adviceWindow(span)];
  const readings = await loadReadings(db, pointId, daysToRead(decisions, history, { ...latest, from: advised.from }));
  const usage = usageUnder(readings, terms);
  const analysis = analyse(decisions, history, usage, latest);
  const request = requestToday(decisions, history, usage, advised, today);
  return { figures: analysis && figuresOf(analysis), saving: request && savingOf(terms, request, today) };
}
