import { covers, type Day } from '@/lib/core/calendar';
import type { Decision } from '@/lib/tariff/decision';

/** The decision in force on a day; failing that the last one before it, or else the first. `timeline` is oldest first. */
export function decisionOn<Dated extends Pick<Decision, 'validFrom'>>(timeline: Dated[], day: Day): Dated | undefined {
  return timeline.findLast(({ validFrom }) => validFrom <= day) ?? timeline[0];
}

export function isInForce({ validFrom, validTo }: Decision, from: Day, to: Day = from): boolean {
  return covers({ from: validFrom, to: validTo }, { from, to });
}
