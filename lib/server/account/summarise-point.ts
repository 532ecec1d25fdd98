import { findBest } from '@/lib/advice/find-best';
import { analyse, daysToRead } from '@/lib/analytics/analyse';
import { figuresOf, type PointFigures } from '@/lib/analytics/point-figures';
import { requestToday } from '@/lib/analytics/request-today';
import { adviceWindow, unmeteredSpan, yearUpTo } from '@/lib/analytics/windows';
import type { Day } from '@/lib/core/calendar';
import { isRefusal } from '@/lib/core/refusal';
import type { Message } from '@/lib/i18n/message';
import type { QuoteRequest } from '@/lib/pricing/request';
import { decisionsOf, loadUsage, type Terms } from '../points/analyse-point';
import type { ChosenReadings } from './choose-readings';

export interface Summary {
  /** Absent without readings. */
  figures?: PointFigures;
  /** Absent where nothing cheaper is lawful. `partial`: scaled to a year from other days. */
  saving?: { yearly: string; setUp: Message; partial: boolean };
}

function savingOf({ timeline, history }: Terms, request: QuoteRequest): Summary['saving'] {
  const decision = decisionsOf(timeline).find(({ number }) => number === request.decision);
  try {
    const advice = decision && findBest(decision, { ...request, history });
    if (!advice?.yearlySaving || Number(advice.yearlySaving) <= 0) return undefined;
    return { yearly: advice.yearlySaving, setUp: advice.best.summary, partial: advice.days !== undefined };
  } catch (error) {
    // The point's advice page gives the reason.
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

/** The same figures as the point's own pages show, from one reading of its months. */
export async function summarisePoint(terms: Terms, readings: ChosenReadings, today: Day): Promise<Summary> {
  const { history } = terms;
  const span = readings.span ?? unmeteredSpan(history, today);
  if (!span) return {};
  const decisions = decisionsOf(terms.timeline);
  const [latest, advised] = [yearUpTo(span.to), adviceWindow(span)];
  const { usage } = await loadUsage(
    readings.pointId,
    terms,
    daysToRead(decisions, history, { ...latest, from: advised.from }),
  );
  const analysis = analyse(decisions, history, usage, latest);
  const request = readings.span && requestToday(decisions, history, usage, advised, today);
  return { figures: analysis && figuresOf(analysis), saving: request && savingOf(terms, request) };
}
