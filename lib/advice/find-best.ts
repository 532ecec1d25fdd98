import { extentOf, totalDays, type DayRange } from '@/lib/core/calendar';
import { cents, dec } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import type { Period, PricingRequest } from '@/lib/pricing/request';
import type { Quote } from '@/lib/pricing/result';
import type { Decision, Rate } from '@/lib/tariff/decision';
import { isUnpriced, REGULAR_KINDS } from '@/lib/tariff/partial';
import { DEFAULT_CHOICES } from './defaults';
import { eligibilityOf } from './eligibility';
import { monthsBetween } from './history';
import { usageByNtLength } from './nt-part';
import { offerOf } from './offer';
import { createPricer, type Pricer } from './pricer';
import type { AdviceRequest } from './request';
import type { Offer } from './result';
import { createSearch, type Search, type SearchScope, type Wish } from './search';
import { requestFor, situationOf, type SetUp, type Situation } from './set-up';

/** The best offer, with the search that found it, from which the rest of the advice goes on. */
export interface Findings extends DayRange {
  best: Offer;
  current: Offer | null;
  /** The saving over 365 days. A season is never scaled to a year. */
  yearlySaving: string | null;
  /** The days that have usage, unless they make a year. */
  days: number | undefined;
  setUp: SetUp;
  quote: Quote;
  pricer: Pricer;
  situation: Situation;
  scope: SearchScope;
  /** Rates that the point may have, left out for want of a price. */
  unranked: Rate[];
  search: Search;
  wish: Wish;
}

export const MOST_MONTHS = 36;

/** The work grows with the square of the months, and older ones say little about the next year. */
function latestMonths(request: PricingRequest): PricingRequest {
  const end = request.usage.reduce((last, { to }) => (to > last ? to : last), '');
  const latest = (usage: Period[]): Period[] => usage.filter(({ from }) => monthsBetween(from, end) < MOST_MONTHS);
  const [usage, { traction }] = [latest(request.usage), request];
  if (usage.length === 0) refuse(msg('advice.refusal.tooLong', { months: MOST_MONTHS }), 'usage');
  const points = traction?.points.map((point) => ({ ...point, usage: latest(point.usage) })) ?? [];
  return { ...request, usage, traction: traction && { ...traction, points } };
}

/** The rate that the point has now counts even where its use is not declared: the operator has granted it. */
function allowedRates(decision: Decision, situation: Situation, present: string | undefined): Rate[] {
  return decision.rates.filter((rate) => {
    const { eligibility } = eligibilityOf(decision, rate, situation);
    return eligibility === 'eligible' || (eligibility === 'conditional' && rate.code === present);
  });
}

/** A rate would seem cheaper than it is if it lacked a price for something that the point pays now, or always pays. */
function isComparable(rate: Rate, rates: Rate[], present: Rate | undefined, paid: Offer['byKind']): boolean {
  const others = present ? [present] : rates;
  return (rate.unpriced ?? []).every(
    (kind) => !(REGULAR_KINDS.includes(kind) || paid[kind]) || others.every((other) => isUnpriced(other, kind)),
  );
}

/** The cheapest lawful set-up and its saving, without the alternatives and steps that `advise` adds. */
export function findBest(decision: Decision, request: AdviceRequest, others: Decision[] = []): Findings {
  const { advice: choices, history = [], billedRate, earlierUsage, ...whole } = request;
  const asked = latestMonths(whole);
  const situation = situationOf({ ...asked, usage: usageByNtLength(decision, asked) });
  const { voltage } = situation.point;
  const { from, to } = extentOf(situation.usage);
  if (!decision.rates.some((rate) => rate.voltage === voltage))
    refuse(msg('pricing.refusal.noRateAtVoltage', { decision: decision.number, voltage }), 'point.voltage');

  const pricer = createPricer(decision, others);
  const current = asked.rate ? offerOf(pricer, { ...asked, rate: asked.rate }).offer : null;
  const allowed = allowedRates(decision, situation, current?.rate);
  const present = decision.rates.find(({ code }) => code === current?.rate);
  const comparable = allowed.filter((rate) => isComparable(rate, allowed, present, current?.byKind ?? {}));
  const scope = { rates: comparable.length > 0 ? comparable : allowed, presentRate: current?.rate, history };
  const unranked = allowed.filter((rate) => !scope.rates.includes(rate));
  const search = createSearch(pricer, situation, scope);
  const wish = { headroomPercent: choices?.headroomPercent ?? DEFAULT_CHOICES.headroomPercent };
  const { setUp } = search.find(wish) ?? search.refuse();
  const { offer: best, quote } = offerOf(pricer, requestFor(situation, setUp), current);

  const covered = totalDays(situation.usage);
  const days = covered === 365 || covered === 366 ? undefined : covered;
  const scaled = best.saving && days ? cents(dec(best.saving).times(365).div(days)) : best.saving;
  const yearlySaving = covered < 365 ? null : scaled;
  return {
    from,
    to,
    best,
    current,
    yearlySaving,
    days,
    setUp,
    quote,
    pricer,
    situation,
    scope,
    unranked,
    search,
    wish,
  };
}
