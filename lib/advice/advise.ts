import { countDays, type Day } from '@/lib/core/calendar';
import { cents, dec } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { asNumber, msg } from '@/lib/i18n/message';
import type { Decision, Rate } from '@/lib/tariff/decision';
import { adviceNotes } from './advice-notes';
import { loadOf } from './breakers';
import { curveOf } from './curve';
import { DEFAULT_CHOICES } from './defaults';
import { eligibilityOf } from './eligibility';
import { headlineOf, paybackOf } from './headline';
import { monthsBetween } from './history';
import { offerOf } from './offer';
import { createPricer } from './pricer';
import type { AdviceRequest } from './request';
import type { Advice, Offer, Route } from './result';
import { compensationOf, ntShiftOf, reactiveSupplyOf } from './savings';
import { createSearch, type Wish } from './search';
import { hasMonthlyPeaks, latestContract, peaksByMonth, requestFor, situationOf, type Situation } from './set-up';
import { routeTo, type Departure } from './steps';

const MOST_MONTHS = 60;
const NO_ROUTE: Route = { steps: [], stepNotes: [] };

/** The rate that the point has now counts even where its use is not declared: the operator has granted it. */
function allowedRates(decision: Decision, situation: Situation, present: string | undefined): Rate[] {
  return decision.rates.filter((rate) => {
    const { eligibility } = eligibilityOf(decision, rate, situation);
    return eligibility === 'eligible' || (eligibility === 'conditional' && rate.code === present);
  });
}

/** The cheapest lawful rate, breaker and RK for a request's usage, and the way there from `today`. */
export function advise(decision: Decision, request: AdviceRequest, today: Day, others: Decision[] = []): Advice {
  const { advice: choices, history = [], billedRate, ...asked } = request;
  const { headroomPercent, marginPercent, shiftPercent, oneOffCost } = { ...DEFAULT_CHOICES, ...choices };
  const situation = situationOf(asked);
  const { point, usage } = situation;
  const [from, to] = [usage[0]?.from ?? '', usage.at(-1)?.to ?? ''];
  if (monthsBetween(from, to) >= MOST_MONTHS) refuse(msg('advice.refusal.tooLong', { months: MOST_MONTHS }), 'usage');
  if (!decision.rates.some(({ voltage }) => voltage === point.voltage))
    refuse(
      msg('pricing.refusal.noRateAtVoltage', { decision: decision.number, voltage: point.voltage }),
      'point.voltage',
    );

  const pricer = createPricer(decision, others);
  const current = asked.rate ? offerOf(pricer, { ...asked, rate: asked.rate }).offer : null;
  const scope = { rates: allowedRates(decision, situation, current?.rate), presentRate: current?.rate, history };
  const search = createSearch(pricer, situation, scope);
  const wish = { headroomPercent };
  const { setUp } = search.find(wish) ?? search.refuse();
  const bestRequest = requestFor(situation, setUp);
  const { offer: best, quote } = offerOf(pricer, bestRequest, current);

  // Above NN a point that names no rate is taken to be on the one with RK terms, as nearly all are.
  const present = latestContract(asked, asked.rate ?? (setUp.plan ? setUp.rate : ''));
  const undated = history.length === 0;
  const departure: Departure = { pricer, situation, search, today, undated, history: undated ? [present] : history };
  const alternative = (more: Partial<Wish>): (Offer & Route) | null => {
    const found = search.find({ ...wish, ...more });
    if (!found) return null;
    const { offer } = offerOf(pricer, requestFor(situation, found.setUp), current);
    return { ...offer, ...routeTo(departure, found.setUp, { ...wish, ...more }) };
  };
  const simple = setUp.plan ? alternative({ constant: true }) : null;

  const days = usage.reduce((total, period) => total + countDays(period), 0);
  const isYear = days === 365 || days === 366;
  const saving = best.saving === null ? null : dec(best.saving);
  const yearlySaving = saving && cents(isYear ? saving : saving.times(365).div(days));
  const mayStay = Boolean(saving?.lte(0)) && scope.rates.some(({ code }) => code === current?.rate);
  return {
    decision: decision.number,
    voltage: point.voltage,
    from,
    to,
    headline: headlineOf({ best, saving, mayStay, days: isYear ? undefined : days }),
    best,
    current,
    saving: best.saving,
    yearlySaving,
    ...(mayStay ? NO_ROUTE : routeTo(departure, setUp, wish)),
    simple,
    safe: hasMonthlyPeaks(situation) && best.rkPlan.length > 0 ? alternative({ marginPercent }) : null,
    sameBreaker: setUp.point.breaker === point.breaker ? null : alternative({ keepsBreaker: true }),
    payback: paybackOf(oneOffCost, yearlySaving),
    headroomPercent: point.voltage === 'NN' && loadOf(situation) ? headroomPercent : null,
    marginPercent,
    peaks: peaksByMonth(usage),
    curve: curveOf(pricer, situation, setUp, simple?.rate === best.rate ? simple.rk : best.rk),
    compensation: compensationOf(pricer, bestRequest, best),
    reactiveSupply: reactiveSupplyOf(best),
    ntShift: ntShiftOf(pricer, situation, scope, wish, { percent: shiftPercent, bestTotal: best.total }),
    notes: [
      ...(days < 365 ? [msg('advice.note.partialYear', { days: asNumber(days) })] : []),
      ...(mayStay && saving?.lt(0) ? [msg('advice.note.presentCheaper')] : []),
      ...(!mayStay && saving?.lte(0) ? [msg('advice.note.mustLeave', { rate: current?.rate ?? '' })] : []),
      ...adviceNotes({ pricer, situation, search, wish, best, quote }),
    ],
  };
}
