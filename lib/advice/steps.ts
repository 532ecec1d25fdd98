import { addDays, addMonths, monthNumber, monthOf, yearOf, type Day, type Month } from '@/lib/core/calendar';
import { dec } from '@/lib/core/decimal';
import { asDay, asEuros, asMonth, asNumber, msg, uniqueMessages, type Message } from '@/lib/i18n/message';
import { applyChange, changeBetween, type Contract, type ContractChange } from '@/lib/points/contracts';
import type { Point, Rk } from '@/lib/pricing/request';
import type { Decision } from '@/lib/tariff/decision';
import { checkChange, type Ruling } from './check-change';
import { comingMonths } from './coming-months';
import { isLowered, isRetyped, mrkKwOf, rkKwOf, rkTypeOf, type RkStanding } from './history';
import { describeRk } from './offer';
import { planRk } from './plan-rk';
import type { Pricer } from './pricer';
import type { PlanMonth, Route, Step } from './result';
import { standingBefore, type Search, type Wish } from './search';
import { seasonObjection } from './season-start';
import type { SetUp, Situation } from './set-up';

/** Where the customer stands today. */
export interface Departure {
  pricer: Pricer;
  situation: Situation;
  search: Search;
  today: Day;
  /** At least the present contract. */
  history: Contract[];
  /** The present contract's age is unknown. */
  undated: boolean;
}

/** A part of a change is worth a request of its own only if it can start this much sooner than the rest. */
const DAYS_WORTH_SPLITTING = 60;

const isEmpty = (change: ContractChange): boolean => Object.keys(change).length === 0;
const presentOf = (history: Contract[]): Contract => history.at(-1) as Contract;

function ask({ pricer, today, history, undated }: Departure, wanted: ContractChange, on: Day): Ruling {
  return checkChange(pricer.decision, { history, wanted, on, today, undated });
}

function describe({ point }: Contract, { rate, breaker, feederBreaker, mrkKw, rk }: ContractChange): Message {
  if (rk?.kw && rk.type === point.rk?.type && point.rk?.kw && !(rate ?? breaker ?? feederBreaker ?? mrkKw))
    return msg(dec(rk.kw).gt(point.rk.kw) ? 'advice.step.raise' : 'advice.step.lower', { kw: asNumber(rk.kw) });
  const parts = [
    rate && msg('advice.step.rate', { rate }),
    breaker && msg('advice.setUp.breaker', { breaker }),
    feederBreaker && msg('advice.setUp.feeder', { breaker: feederBreaker }),
    mrkKw && msg('advice.step.mrk', { kw: asNumber(mrkKw) }),
    rk === null ? msg('advice.step.noRk') : rk && describeRk(rk),
  ];
  return msg('advice.step.text', { parts: parts.filter((part) => typeof part === 'object') });
}

/** Where it is too late to give notice, the next month's first day is tried, so that there is time left to ask. */
function askInTime(departure: Departure, change: ContractChange, on: Day): Ruling {
  const ruling = ask(departure, change, on);
  const isLate = ruling.objections.some(({ message }) => message.messageKey === 'advice.lock.notice');
  return isLate ? askInTime(departure, change, `${addMonths(on, 1)}-01`) : ruling;
}

/** A seasonal rate waits for the next January where this year's test could no longer be met. */
function askInSeason(departure: Departure, change: ContractChange, on: Day): Ruling {
  const objectionTo = ({ earliest }: Ruling): Message | undefined =>
    change.rate && earliest
      ? seasonObjection(departure.pricer.decision, change.rate, departure.situation.usage, earliest)
      : undefined;
  const ruling = askInTime(departure, change, on);
  const message = objectionTo(ruling);
  if (!message || !ruling.earliest) return ruling;
  const next = askInTime(departure, change, `${yearOf(ruling.earliest) + 1}-01-01`);
  const objections = [{ clause: null, field: 'on', message }];
  return objectionTo(next) ? { ...ruling, objections, earliest: null, askBy: null } : { ...next, objections };
}

/** The decision sets no connection fee, so a step that moves MRK has to warn of it. */
function connectionNotes(before: Contract, after: Contract): Message[] {
  const way = mrkKwOf(after.point).cmp(mrkKwOf(before.point));
  return way === 0 ? [] : [msg(way > 0 ? 'advice.step.fee' : 'advice.step.feeToReturn')];
}

/** Why a step changes the RK's type, where that is what lets it fall. */
function typeNotes({ changeRules: { rkTerms } }: Decision, before: Contract, after: Contract): Message[] {
  const isWayDown = before.rate === after.rate && isLowered(before, after) && isRetyped(before, after);
  return rkTerms && isWayDown && rkTypeOf(before.point) === '12m'
    ? [msg('advice.step.viaType', { clause: rkTerms.clause })]
    : [];
}

/** Each change at its first lawful day from the wanted one, on the contract that the changes before it leave. */
export function walk(departure: Departure, changes: [Day, (present: Contract) => ContractChange][]): Route {
  const history = [...departure.history];
  const steps: Step[] = [];
  for (const [wantedOn, changeFrom] of changes) {
    const present = presentOf(history);
    const change = changeFrom(present);
    if (isEmpty(change)) continue;
    const { earliest: on, askBy, objections, ...papers } = askInSeason({ ...departure, history }, change, wantedOn);
    const reasons = objections.map(({ message }) => message);
    if (!on || !askBy) return { steps, stepNotes: reasons };
    const { clauses, documents, notes } = papers;
    const after = applyChange(present, on, change);
    steps.push({
      on,
      askBy,
      change,
      text: describe(present, change),
      clauses,
      documents,
      notes: [
        ...reasons,
        ...connectionNotes(present, after),
        ...typeNotes(departure.pricer.decision, present, after),
        ...notes,
      ],
    });
    history.push(after);
  }
  return { steps, stepNotes: [] };
}

/** A contract of unknown age is taken to be at the end of its term. Leaving its type still counts as a change. */
export function standingAt(
  { pricer, history, undated }: Departure,
  rate: string,
  month: Month,
): RkStanding | undefined {
  if (!undated) return standingBefore(history, rate, month);
  const { point, rate: present } = presentOf(history);
  const type = rkTypeOf(point);
  const served = pricer.decision.changeRules.rkTerms?.terms[type].months ?? 1;
  return rate === present ? { type, served, kw: rkKwOf(point), changesTo12m: 0 } : undefined;
}

function firstDay({ today, history }: Departure): Day {
  const { from } = presentOf(history);
  return `${addMonths(from > today ? from : today, 1)}-01`;
}

/** The first day on which another RK can begin under `rate`, as far as notice and the rate's own locks go. */
export function firstDayFor(departure: Departure, rate: string, point: Point): Day | undefined {
  const on = firstDay(departure);
  const present = presentOf(departure.history);
  const mrk = mrkKwOf(present.point).floor();
  const kw = mrk.minus(rkKwOf(present.point).eq(mrk) ? 1 : 0).toFixed();
  const rk = point.voltage === 'NN' ? { kw } : { kw, type: rkTypeOf(point) };
  if (rate !== present.rate) return askInSeason(departure, { rate, rk }, on).earliest ?? undefined;
  const isLate = ask(departure, { rk }, on).objections.some(
    ({ message }) => message.messageKey === 'advice.lock.notice',
  );
  return isLate ? `${addMonths(on, 1)}-01` : on;
}

/** One request, or two where a part is locked for long and the other already saves money. */
export function routeToContract(departure: Departure, target: SetUp): Route {
  const { history, search } = departure;
  const present = presentOf(history);
  const on = firstDay(departure);
  const remaining = (from: Contract): ContractChange => changeBetween(from, { ...target, from: on });
  const { rate, ...capacity } = remaining(present);
  const whole = rate && !isEmpty(capacity) ? ask(departure, { rate, ...capacity }, on).earliest : null;
  const sooner = (whole ? [{ rate }, capacity] : []).find((part) => {
    const { earliest } = ask(departure, part, on);
    if (!whole || !earliest || addDays(earliest, DAYS_WORTH_SPLITTING) > whole) return false;
    return (search.centsOf(applyChange(present, on, part)) ?? Infinity) < (search.centsOf(present) ?? -Infinity);
  });
  return walk(
    departure,
    sooner && whole
      ? [
          [on, () => sooner],
          [whole, remaining],
        ]
      : [[on, remaining]],
  );
}

const termsOf = ({ kw, type }: PlanMonth): Rk => ({ kw, type });

/** The plan is made again for the coming months, as they begin in another season and from today's contract. */
function routeAlongPlan(departure: Departure, { rate, plan = [] }: SetUp, { marginPercent }: Wish): Route {
  const { pricer, situation, search, history } = departure;
  let on = firstDay(departure);
  if (rate !== presentOf(history).rate)
    on = askInTime(departure, { rate, rk: plan[0] && termsOf(plan[0]) }, on).earliest ?? on;
  const costs = comingMonths(pricer, situation, { rate, costs: search.costsOf(rate) }, monthOf(on));
  const first = costs[0]?.month ?? monthOf(on);
  const start = standingAt(departure, rate, first);
  const { months = [], cents = 0 } = planRk(pricer.decision.changeRules.rkTerms, costs, { start, marginPercent }) ?? {};
  const route = walk(
    departure,
    months.map((month) => [
      month.month === monthOf(on) ? on : `${month.month}-01`,
      (present) => changeBetween(present, { ...present, rate, point: { ...present.point, rk: termsOf(month) } }),
    ]),
  );
  const repeats = months.every(({ month, type, kw }) =>
    plan.some((past) => monthNumber(past.month) === monthNumber(month) && past.type === type && past.kw === kw),
  );
  const span = {
    from: asMonth(first),
    to: asMonth(months.at(-1)?.month ?? first),
    total: asEuros(dec(cents).div(100)),
  };
  return {
    ...route,
    outlook: msg(repeats ? 'advice.step.repeated' : 'advice.step.replanned', span),
  };
}

/** The route with what its dates rest on. */
export function withCaveats({ number: decision, validTo }: Decision, route: Route, undated: boolean): Route {
  if (route.steps.length === 0) return route;
  const isOutdated = route.steps.some(({ on }) => on > validTo);
  return {
    ...route,
    stepNotes: uniqueMessages([
      ...route.stepNotes,
      ...(undated ? [msg('advice.step.undated')] : []),
      ...(isOutdated ? [msg('advice.step.outdated', { decision, day: asDay(validTo) })] : []),
    ]),
  };
}

/** What to ask for, and when, to get from the present contract to a set-up that `wish` found. */
export function routeTo(departure: Departure, setUp: SetUp, wish: Wish): Route {
  const { pricer, undated, history } = departure;
  const [first, ...rest] = setUp.plan ?? [];
  const isConstant = rest.every(({ type, kw }) => type === first?.type && kw === first.kw);
  const route =
    first && !wish.constant && !(isConstant && undated)
      ? routeAlongPlan(departure, setUp, wish)
      : routeToContract(
          departure,
          first ? { ...setUp, point: { ...presentOf(history).point, rk: termsOf(first) } } : setUp,
        );
  const stepNotes = [...route.stepNotes, ...(route.steps.length > 0 ? [msg('advice.step.hindsight')] : [])];
  return withCaveats(pricer.decision, { ...route, stepNotes }, undated);
}
