import { findBest } from '@/lib/advice/find-best';
import { recommend } from '@/lib/advice/recommend/recommend';
import type { AdviceRequest } from '@/lib/advice/request';
import { adviceRequestOf, withEarlierYears } from '@/lib/analytics/advice-request';
import { analyse, daysToRead } from '@/lib/analytics/analyse';
import { planOf, type Plan } from '@/lib/analytics/plan-alerts';
import { figuresOf, type PointFigures } from '@/lib/analytics/point-figures';
import { adviceWindow, unmeteredSpan, yearUpTo } from '@/lib/analytics/windows';
import type { Day } from '@/lib/core/calendar';
import { isRefusal } from '@/lib/core/refusal';
import type { Message } from '@/lib/i18n/message';
import type { Contract } from '@/lib/points/contracts';
import { decisionsOf, loadUsage, type Terms } from '../points/analyse-point';
import type { ChosenReadings } from './choose-readings';

export interface Summary {
  /** Absent without readings. */
  figures?: PointFigures;
  /** What the recommended set-up is expected to save in twelve months. `partial`: some of them have no readings. */
  saving?: { yearly: string; setUp: Message; partial: boolean };
  /** Absent where no advice can be given. */
  plan?: Plan;
}

function adviceOf({ timeline }: Terms, request: AdviceRequest, today: Day): Omit<Summary, 'figures'> {
  const decision = decisionsOf(timeline).find(({ number }) => number === request.decision);
  if (!decision) return {};
  try {
    const found = recommend(findBest(decision, request), request, today);
    const { expectedSaving: yearly, summary: setUp, knownMonths } = found.recommended;
    const saves = yearly !== null && Number(yearly) > 0;
    return { plan: planOf(found), saving: saves ? { yearly, setUp, partial: knownMonths < 12 } : undefined };
  } catch (error) {
    // The point's advice page gives the reason.
    if (isRefusal(error)) return {};
    throw error;
  }
}

/** The same figures as the point's own pages show, from one reading of its months. Steps follow on from `expected`. */
export async function summarisePoint(
  terms: Terms,
  expected: Contract[],
  readings: ChosenReadings,
  today: Day,
): Promise<Summary> {
  const { history } = terms;
  const span = readings.span ?? unmeteredSpan(history, today);
  if (!span) return {};
  const decisions = decisionsOf(terms.timeline);
  const [latest, advised] = [yearUpTo(span.to), adviceWindow(span)];
  const { usage } = await loadUsage(
    readings.pointId,
    terms,
    daysToRead(decisions, history, { ...latest, from: withEarlierYears(advised).from }),
  );
  const analysis = analyse(decisions, history, usage, latest);
  const asked = readings.span && adviceRequestOf(decisions, history, usage, advised, today);
  const request = asked && { ...asked.request, earlierUsage: asked.earlierUsage, history: expected };
  return { figures: analysis && figuresOf(analysis), ...(request && adviceOf(terms, request, today)) };
}
