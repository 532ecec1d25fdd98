import { monthOf, type Day } from '@/lib/core/calendar';
import { dec } from '@/lib/core/decimal';
import { applyChange, changeBetween, type Contract } from '@/lib/points/contracts';
import type { Point, Rk } from '@/lib/pricing/request';
import type { Rate } from '@/lib/tariff/decision';
import { pricedMonthOf, type ComingMonth } from '../forecast/forecast';
import { daysOfChange, isLowered, monthsBetween, rkKwOf } from '../history';
import { mayFollowSeason, planNnRk } from '../plan-nn-rk';
import { attempt } from '../pricer';
import type { Route } from '../result';
import { canLeave, monthsUntil } from '../rk-term';
import { chargesOverruns, isPlannedByTerm, nnPoints, type Limits } from '../runs';
import { createSearch, type Wish } from '../search';
import type { SetUp } from '../set-up';
import { firstDayFor, routeToContract, standingAt, walk, type Departure } from '../steps';
import { expectingPricer } from './fines';
import { planTerms, type TermMonth } from './plan-terms';
import type { Prospect } from './prospect';

/** A way to go, as lawful steps. `target` is there where it ends in one set-up that then stays. */
export interface Candidate extends Route {
  target?: SetUp;
}

/** Where an overrun is not priced by its size, RK stays above the peak of this share of the possible years. */
const GUARDED_SHARE = 0.95;
const LEVEL_SHARES = [0.6, 0.75, 0.85, 0.93];

const presentOf = ({ history }: Prospect): Contract => history.at(-1) as Contract;

/** A month that nothing is known about keeps the capacity that it has. */
const leastKwOf = (prospect: Prospect, { isKnown, leastKw }: ComingMonth): number =>
  Math.max(leastKw, isKnown ? 0 : rkKwOf(presentOf(prospect).point).toNumber());

const guardedKwOf = ({ odds }: ComingMonth): number => odds?.within(GUARDED_SHARE) ?? 0;

function limitsOf(prospect: Prospect): Limits {
  const { months, loadKw } = prospect.forecast;
  return {
    loadKw: loadKw === undefined ? undefined : dec(loadKw),
    leastKw: dec(Math.max(...months.map((month) => leastKwOf(prospect, month)))),
    guardedKw: dec(Math.max(...months.map(guardedKwOf))),
  };
}

/** One RK after another, each asked for where it differs from the one before. */
function along(departure: Departure, rate: string, plan: { on: Day; point: Point }[]): Candidate {
  return walk(
    departure,
    plan.map(({ on, point }) => [on, (present) => changeBetween(present, { from: on, rate, point })]),
  );
}

function termCandidate(
  prospect: Prospect,
  departure: Departure,
  rate: Rate,
  point: Point,
  changeCost: number,
): Candidate[] {
  const { pricer, forecast, undated } = prospect;
  const present = presentOf(prospect);
  const opens = firstDayFor(departure, rate.code, point);
  const waits = ({ month }: ComingMonth): boolean => !opens || month < monthOf(opens);
  const isNew = rate.code !== present.rate;
  // The months of another rate, or of contracts that are agreed already, are not this plan's.
  const own = forecast.months.filter((coming) => (isNew ? !waits(coming) : coming.month > monthOf(present.from)));
  const [first] = own;
  if (!opens || !first) return [];
  const start = standingAt(departure, rate.code, first.month);
  // A lower MRK waits until the RK can come down to it.
  const mrkWaits = start?.kw.gt(point.mrkKw ?? 0)
    ? monthsUntil(canLeave, pricer.decision.changeRules.rkTerms, start)
    : 0;
  const isGuarded = !chargesOverruns(pricer.decision, rate, point);
  const months = own.map((coming, index): TermMonth => ({
    coming,
    month: coming.month,
    holds: waits(coming),
    renews: undated && index === 0 && !waits(coming),
    point: waits(coming) || index < mrkWaits ? present.point : point,
    leastKw: Math.max(leastKwOf(prospect, coming), isGuarded ? guardedKwOf(coming) : 0),
  }));
  const rks = planTerms(pricer, forecast, { rate: rate.code, months, start, changeCost });
  if (!rks) return [];
  const plan = months.map((month, index) => {
    const rk = rks[index] as Rk;
    // An RK that the contract leaves unsaid is the same as one that says it.
    const isSame = !isNew && rk.type === (present.point.rk?.type ?? '12m') && rkKwOf(present.point).eq(rk.kw ?? 0);
    const keeps = isSame && rks.slice(0, index).every(({ kw, type }) => kw === rk.kw && type === rk.type);
    const stays = keeps && (present.point.rk || month.point.mrkKw === present.point.mrkKw);
    const on = month.month === monthOf(opens) ? opens : `${month.month}-01`;
    return { on, point: { ...month.point, rk: stays ? present.point.rk : rk } };
  });
  return [along(departure, rate.code, plan)];
}

function seasonalCandidates(
  prospect: Prospect,
  departure: Departure,
  rate: Rate,
  wish: Wish,
  changeCost: number,
): Candidate[] {
  const { pricer, situation } = departure;
  const { forecast, history, undated } = prospect;
  const present = presentOf(prospect);
  const opens = firstDayFor(departure, rate.code, present.point);
  const own = forecast.months.filter(({ month }) => opens && month >= monthOf(opens));
  const [first] = own;
  if (!opens || !first) return [];
  const lowered = undated ? undefined : daysOfChange(history, isLowered).at(-1);
  const sinceDecrease = lowered ? monthsBetween(lowered, first.month) - Number(!lowered.endsWith('-01')) : Infinity;
  const levels = own.flatMap(({ odds }) => (odds ? LEVEL_SHARES.map((share) => odds.within(share)) : []));
  const months = own.map((coming) => ({
    priced: pricedMonthOf(forecast, coming.month),
    holds: false,
    leastKw: Math.min(
      leastKwOf(prospect, coming),
      rkKwOf({ ...situation.point, rk: undefined })
        .floor()
        .toNumber(),
    ),
  }));
  const start = { point: present.point, sinceDecrease };
  return nnPoints(situation, wish).flatMap((point) => {
    const plan = planNnRk(pricer, { ...situation, point }, rate, {
      months,
      levels: thinned(levels),
      start,
      changeCost,
    });
    if (!plan) return [];
    const days = own.map(({ month }) => (month === monthOf(opens) ? opens : `${month}-01`));
    return [
      along(
        departure,
        rate.code,
        days.map((on, index) => ({ on, point: { ...point, rk: plan.rks[index] } })),
      ),
    ];
  });
}

/** Without the values that lie within 3 % above another. */
function thinned(levels: number[]): number[] {
  const kept: number[] = [];
  for (const kw of levels.toSorted((a, b) => a - b)) if (kw > (kept.at(-1) ?? 0) * 1.03) kept.push(kw);
  return kept;
}

/** The cheapest ways under one MRK: of all, and with the rate, the breaker or the whole capacity left alone. */
export function candidatesUnder(prospect: Prospect, point: Point, changeCost: number): Candidate[] {
  const { forecast, today, history, undated, headroomPercent } = prospect;
  const pricer = expectingPricer(prospect.pricer, forecast);
  const { decision } = pricer;
  const present = presentOf(prospect);
  const situation = { ...forecast.situation, point };
  const plansTerms = (rate: Rate): boolean =>
    point.voltage !== 'NN' && forecast.months.some(({ odds }) => odds) && isPlannedByTerm(decision, rate);
  const rates = prospect.rates.filter((rate) => !plansTerms(rate));
  const search = createSearch(pricer, situation, { rates, presentRate: present.rate, history: [] });
  const departure: Departure = { pricer, situation, search, today, history, undated };

  const wish: Wish = { headroomPercent, limits: limitsOf(prospect), constant: true };
  const wishes = [wish, { ...wish, keepsBreaker: true }].flatMap((each) => [each, { ...each, rate: present.rate }]);
  const [rateAlone] = rates
    .map(({ code }) => ({ rate: code, point }))
    .map((setUp) => ({ setUp, cents: search.centsOf(setUp) ?? Infinity }))
    .filter(({ cents }) => cents < Infinity)
    .sort((a, b) => a.cents - b.cents);
  const found = [...wishes.map((each) => search.find(each)), rateAlone].flatMap((each) => each?.setUp ?? []);
  const targets = [...new Map(found.map((setUp) => [JSON.stringify(setUp), setUp])).values()];
  const planned = (rate: Rate): Candidate[] => {
    if (plansTerms(rate)) return termCandidate(prospect, departure, rate, point, changeCost);
    return mayFollowSeason(decision, rate, situation)
      ? seasonalCandidates(prospect, departure, rate, wish, changeCost)
      : [];
  };
  return [
    ...targets.map((target) => ({ ...routeToContract(departure, target), target })),
    ...prospect.rates.flatMap((rate) => attempt(() => planned(rate)) ?? []),
  ];
}

/** The contracts that hold from today on, if these steps are taken. */
export function historyAfter({ history, forecast }: Prospect, { steps }: Route): Contract[] {
  const after = [...history];
  for (const { on, change } of steps) after.push(applyChange(after.at(-1) as Contract, on, change));
  const start = `${forecast.months[0]?.month}-01`;
  return after
    .slice(
      Math.max(
        0,
        after.findLastIndex(({ from }) => from <= start),
      ),
    )
    .filter(({ rate }) => rate);
}
