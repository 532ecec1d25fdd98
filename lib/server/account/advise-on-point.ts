import { findBest } from '@/lib/advice/find-best';
import { recommend } from '@/lib/advice/recommend/recommend';
import type { AdviceRequest } from '@/lib/advice/request';
import { planOf, type Plan } from '@/lib/analytics/plan-alerts';
import type { Day } from '@/lib/core/calendar';
import { isRefusal } from '@/lib/core/refusal';
import type { Message } from '@/lib/i18n/message';
import type { Decision } from '@/lib/tariff/decision';

export interface PointAdvice {
  /** What the recommended set-up is expected to save in twelve months. `partial`: some of them have no readings. */
  saving?: { yearly: string; setUp: Message; partial: boolean };
  /** Absent where no advice can be given. */
  plan?: Plan;
}

/** As much of the advice as the portfolio and the watch need. */
export function adviseOnPoint(decision: Decision, request: AdviceRequest, today: Day): PointAdvice {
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
