import { addMonths, extentOf, monthOf } from '@/lib/core/calendar';
import { isRefusal, refuse, type Refusal } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import type { Contract } from '@/lib/points/contracts';
import type { Rate } from '@/lib/tariff/decision';
import { hasUnknownOverrun } from '@/lib/tariff/partial';
import { withHeadroom } from './breakers';
import { monthsBetween, rkKwOf, rkStanding, type RkStanding } from './history';
import { monthCosts, type MonthCost } from './month-cost';
import { planMonthOf } from './offer';
import { mayFollowSeason, planNnRk } from './plan-nn-rk';
import { planRk } from './plan-rk';
import { isOverLimit, type Pricer } from './pricer';
import { canLeave } from './rk-term';
import {
  capacityChargeOf,
  chargesOverruns,
  EFFORT,
  flatRuns,
  isPlannedByTerm,
  nnPoints,
  nnRuns,
  type RunWish,
} from './runs';
import { createRunSearch, type Found, type Run } from './search-runs';
import { hasMonthlyPeaks, highestPeak, peaksByMonth, type SetUp, type Situation } from './set-up';

export interface Wish extends RunWish {
  /** One RK type and value throughout. */
  constant?: boolean;
  /** Under this rate only. */
  rate?: string;
}

export interface Search {
  /** The cheapest lawful set-up under any of the rates. */
  find(wish: Wish): Found | undefined;
  /** Throws the reason why `find` found nothing. */
  refuse(): never;
  /** What a set-up costs, if it can be priced. */
  centsOf(setUp: SetUp): number | undefined;
  /** Each month's cost under a rate with RK terms. */
  costsOf(rate: string): MonthCost[];
}

export interface SearchScope {
  rates: Rate[];
  presentRate: string | undefined;
  history: Contract[];
}

/** Where a history leaves the RK of `rate` before a month. Another rate starts afresh. */
export function standingBefore(history: Contract[], rate: string, month: string): RkStanding | undefined {
  const past = history.filter(({ from }) => monthOf(from) < month);
  return past.at(-1)?.rate === rate ? rkStanding(past, month) : undefined;
}

export function createSearch(pricer: Pricer, situation: Situation, scope: SearchScope): Search {
  const { decision } = pricer;
  const { point, usage } = situation;
  const rules = decision.changeRules.rkTerms;
  const runSearch = createRunSearch(pricer, situation);
  const costs = new Map<string, MonthCost[]>();
  const { from, to } = extentOf(usage);
  const isMeasured = hasMonthlyPeaks(situation);
  let refusal: Refusal | undefined;

  const costsOf = (rate: string): MonthCost[] => {
    const known = costs.get(rate) ?? monthCosts(pricer, situation, rate);
    costs.set(rate, known);
    return known;
  };
  const single = (setUp: SetUp, rank: number): Run => ({ length: 1, rank, at: () => setUp });

  function runsOf(rate: Rate, wish: Wish): Run[] {
    const kept = single({ rate: rate.code, point }, 0);
    const charge = capacityChargeOf(decision, rate);
    if (!charge) return [kept];
    if (point.voltage === 'NN') {
      const peak = wish.marginPercent === undefined ? undefined : highestPeak(usage);
      const isRisky = point.rk && peak && rkKwOf(point).lt(withHeadroom(peak, wish.marginPercent ?? '0'));
      // A capacity that stays as it is would win by its overruns, where those have no price.
      const guardedKw = hasUnknownOverrun(rate) ? (wish.limits?.guardedKw ?? 0) : 0;
      return [...(isRisky ? [] : [kept]), ...nnRuns(pricer, situation, rate, wish)].filter(
        (run) => run.length > 1 || rkKwOf(run.at(0).point).gte(guardedKw),
      );
    }
    if (isMeasured) return flatRuns(pricer, situation, rate, wish);
    // Without peaks the value stays, and only the longest term can be told to be cheaper.
    const yearly = point.rk && canLeave(rules, { type: '12m', served: monthsBetween(from, to) + 1 }) && point.rk;
    const retyped =
      yearly && single({ rate: rate.code, point: { ...point, rk: { ...yearly, type: '12m' } } }, EFFORT.rk);
    return retyped ? [kept, retyped] : [kept];
  }

  function planned(rate: Rate, { constant, marginPercent: wanted }: Wish): Found[] {
    const { code } = rate;
    const marginPercent = wanted ?? (chargesOverruns(decision, rate, point) ? undefined : '0');
    const start = standingBefore(scope.history, code, monthOf(from));
    const plan = planRk(rules, costsOf(code), { start, constant, marginPercent });
    const rank = EFFORT.rk + (code === scope.presentRate ? 0 : EFFORT.rate);
    return plan ? [{ setUp: { rate: code, point, plan: plan.months }, cents: plan.cents, rank }] : [];
  }

  function seasonal(rate: Rate, wish: Wish): Found[] {
    const peaks = new Map(peaksByMonth(usage).map(({ month, kw }) => [month, Number(kw)]));
    const months = Array.from({ length: monthsBetween(from, to) + 1 }, (_, index) => {
      const month = addMonths(from, index);
      return { priced: peaks.has(month) ? month : undefined, holds: index > 0 && !peaks.has(month), leastKw: 0 };
    });
    return nnPoints(situation, wish).flatMap((own) => {
      const found = planNnRk(pricer, { ...situation, point: own }, rate, { months, levels: [...peaks.values()] });
      const plan = months.flatMap(({ priced }, index) =>
        priced ? planMonthOf(priced, { ...own, rk: found?.rks[index] }) : [],
      );
      // Of equal totals, any set-up that stays the same wins.
      const rank = 2 * EFFORT.breaker + EFFORT.rk + EFFORT.rate + 1;
      return found ? [{ setUp: { rate: rate.code, point: own, plan }, cents: found.cents, rank }] : [];
    });
  }

  function find(wish: Wish): Found | undefined {
    const found: Found[] = [];
    const runs: Run[] = [];
    for (const rate of scope.rates.filter(({ code }) => code === (wish.rate ?? code))) {
      const effort = rate.code === scope.presentRate ? 0 : EFFORT.rate;
      try {
        if (isMeasured && point.voltage !== 'NN' && isPlannedByTerm(decision, rate)) found.push(...planned(rate, wish));
        else runs.push(...runsOf(rate, wish).map((run) => ({ ...run, rank: run.rank + effort })));
        if (!wish.constant && mayFollowSeason(decision, rate, situation)) found.push(...seasonal(rate, wish));
      } catch (error) {
        if (!isRefusal(error) || isOverLimit(error)) throw error;
        refusal ??= error;
      }
    }
    const constant = runSearch.cheapest(runs);
    return [...found, ...(constant ? [constant] : [])].sort((a, b) => a.cents - b.cents || a.rank - b.rank)[0];
  }

  return {
    find,
    costsOf,
    centsOf: (setUp) => runSearch.cheapest([single(setUp, 0)])?.cents,
    refuse() {
      const reason = refusal ?? runSearch.refusal;
      if (reason) throw reason;
      return refuse(msg('advice.refusal.noSetUp', { decision: decision.number }), 'point');
    },
  };
}
