import { addDays, type Day } from '@/lib/core/calendar';
import { dec } from '@/lib/core/decimal';
import { asDay, msg, uniqueMessages } from '@/lib/i18n/message';
import { connectionWarnings } from '@/lib/pricing/connection-warnings';
import type { Decision } from '@/lib/tariff/decision';
import { adviceNotes } from './advice-notes';
import { loadOf } from './breakers';
import { curveOf } from './curve';
import { DEFAULT_CHOICES } from './defaults';
import { findBest, MOST_MONTHS } from './find-best';
import { headlineOf, paybackOf } from './headline';
import { offerOf } from './offer';
import { leversOf } from './recommend/levers';
import { recommend } from './recommend/recommend';
import type { AdviceRequest } from './request';
import type { Advice, Offer, Route } from './result';
import { compensationOf, ntShiftOf, reactiveSupplyOf } from './savings';
import type { Wish } from './search';
import { hasMonthlyPeaks, latestContract, peaksByMonth, requestFor } from './set-up';
import { routeTo, type Departure } from './steps';

/** What to change for the coming twelve months and how, beside the least that the request's usage could have cost. */
export function advise(decision: Decision, request: AdviceRequest, now: Day, others: Decision[] = []): Advice {
  const today = request.advice?.startMonth ? addDays(`${request.advice.startMonth}-01`, -1) : now;
  const findings = findBest(decision, request, others);
  const found = recommend(findings, request, today);
  const levers = leversOf(found);
  const { from, to, best, current, yearlySaving, setUp, pricer, situation, scope, search, wish } = findings;
  const { marginPercent = DEFAULT_CHOICES.marginPercent, shiftPercent = DEFAULT_CHOICES.shiftPercent } =
    request.advice ?? {};
  const { point } = situation;

  // Above NN a point that names no rate is taken to be on the one with RK terms, as nearly all are.
  const present = latestContract(request, request.rate ?? (setUp.plan ? setUp.rate : ''));
  const undated = scope.history.length === 0;
  const history = undated ? [present] : scope.history;
  const departure: Departure = { pricer, situation, search, today, undated, history };
  const alternative = (more: Partial<Wish>): (Offer & Route) | null => {
    const own = { ...wish, constant: point.voltage === 'NN', ...more };
    const other = search.find(own)?.setUp;
    if (!other) return null;
    return { ...offerOf(pricer, requestFor(situation, other), current).offer, ...routeTo(departure, other, own) };
  };
  const simple = setUp.plan ? alternative({ constant: true }) : null;
  const sameBreaker = setUp.point.breaker === point.breaker ? null : alternative({ keepsBreaker: true });
  // Where the best rate has no price for an agreed RK, the curve is drawn for an offer that has one.
  const curve =
    curveOf(pricer, situation, setUp, simple?.rate === best.rate ? simple.rk : best.rk) ??
    (sameBreaker && curveOf(pricer, situation, { rate: sameBreaker.rate, point }, sameBreaker.rk));
  const mayStay = dec(best.saving ?? 1).lte(0) && scope.rates.some(({ code }) => code === current?.rate);

  const warnings = connectionWarnings(request);
  return {
    decision: decision.number,
    voltage: point.voltage,
    from,
    to,
    headline: headlineOf(found, levers),
    recommended: { ...found.recommended, notes: [...warnings, ...found.recommended.notes] },
    ...levers,
    best,
    current,
    saving: best.saving,
    yearlySaving,
    steps: found.steps,
    stepNotes: found.stepNotes,
    outlook: found.outlook,
    simple,
    safe: hasMonthlyPeaks(situation) ? alternative({ marginPercent }) : null,
    sameBreaker,
    payback: paybackOf(found),
    headroomPercent: point.voltage === 'NN' && loadOf(situation) ? wish.headroomPercent : null,
    marginPercent,
    peaks: peaksByMonth(situation.usage),
    curve,
    compensation: compensationOf(pricer, requestFor(situation, setUp), best),
    reactiveSupply: reactiveSupplyOf(best),
    ntShift: ntShiftOf(findings, shiftPercent),
    notes: uniqueMessages([
      ...warnings,
      ...(situation.usage.length < request.usage.length
        ? [msg('advice.note.latest', { from: asDay(from), months: MOST_MONTHS })]
        : []),
      ...found.recommended.notes,
      ...adviceNotes(findings, mayStay),
    ]),
  };
}
