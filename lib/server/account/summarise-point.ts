import { adviceRequestOf, withEarlierYears } from '@/lib/analytics/advice-request';
import { analyse, daysToRead } from '@/lib/analytics/analyse';
import { figuresOf, type PointFigures } from '@/lib/analytics/point-figures';
import { adviceWindow, unmeteredSpan, yearUpTo } from '@/lib/analytics/windows';
import type { Day } from '@/lib/core/calendar';
import type { Contract } from '@/lib/points/contracts';
import { decisionsOf, loadUsage, type Terms } from '../points/analyse-point';
import { calculate } from '../pricing/calculate';
import type { PointAdvice } from './advise-on-point';
import type { ChosenReadings } from './choose-readings';

export interface Summary extends PointAdvice {
  /** Absent without readings. */
  figures?: PointFigures;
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
  const decision = decisions.find(({ number }) => number === request?.decision);
  const advice = request && decision && (await calculate('adviseOnPoint', decision, request, today));
  // Readings that the connection could not carry are probably in a wrong unit, and so is what they would save.
  const saving = analysis?.impossible ? undefined : advice?.saving;
  return { figures: analysis && figuresOf(analysis), plan: advice?.plan, saving };
}
