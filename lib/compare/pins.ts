import type { PlanMonth } from '@/lib/advice/result';
import type { PricingRequest, Rk } from '@/lib/pricing/request';
import type { RkType } from '@/lib/tariff/vocabulary';
import { ADVISED } from './columns';
import type { Pin } from './view-schema';

/** The prices and contract of `request` as they stand, starting under `rate`. */
export function pinOf(request: PricingRequest, key: string, rate: string): Pin {
  const { decision, otherPrices, point, changes, followDecisions, usage } = request;
  const periodRks = usage.flatMap(({ from, rk }) => (rk ? { from, rk } : []));
  return {
    key,
    decision,
    otherPrices,
    rate,
    point,
    changes,
    followDecisions,
    ...(periodRks.length > 0 && { periodRks }),
  };
}

/** A pin under its first rate throughout, and one type of RK where given, as an option of a comparison is. */
export function asOption(pin: Pin, type: RkType | undefined): Pin {
  const retyped = <Terms extends { rk?: Rk | null }>(terms: Terms): Terms =>
    type && terms.rk ? { ...terms, rk: { ...terms.rk, type } } : terms;
  return {
    ...pin,
    point: retyped(pin.point),
    changes: pin.changes?.map((change) => retyped({ ...change, rate: undefined })),
    periodRks: pin.periodRks?.map(retyped),
  };
}

/** The usage of `request` under a pin's prices and contract. */
export function pinnedRequest(request: PricingRequest, pin: Pin): PricingRequest {
  const { decision, otherPrices, rate, point, changes, followDecisions, periodRks } = pin;
  const usage = request.usage.map((period) => ({
    ...period,
    rk: periodRks?.find(({ from }) => from === period.from)?.rk,
  }));
  return { ...request, decision, otherPrices, rate, point, changes, followDecisions, usage, billedRate: undefined };
}

export interface Recommended {
  rate: string;
  breaker: string | null;
  mrkKw: string | null;
  feederBreaker?: string | null;
  rkPlan: PlanMonth[];
}

const sameRk = (a: Rk | undefined, b: Rk | undefined): boolean =>
  Number(a?.kw ?? 0) === Number(b?.kw ?? 0) && a?.amps === b?.amps && (a?.type ?? '12m') === (b?.type ?? '12m');

/**
 * A recommended set-up laid over the readings, each month under the RK planned for that month of the year.
 * There is none where it changes only the rate or the type of RK, since those have columns already.
 */
export function advisedPin(request: PricingRequest, recommended: Recommended): Pin | undefined {
  const { rate, breaker, mrkKw, feederBreaker, rkPlan } = recommended;
  const { point: now, usage } = request;
  const low = now.voltage === 'NN';
  const planned = usage.flatMap(({ from }) => {
    const entry = rkPlan.find(({ month }) => month.slice(5, 7) === from.slice(5, 7));
    if (!entry) return [];
    const rk: Rk = entry.amps ? { amps: entry.amps } : { kw: entry.kw, ...(!low && { type: entry.type }) };
    return { from, rk };
  });
  const rk = planned.length === usage.length || !low ? planned[0]?.rk : undefined;
  const periodRks = planned.filter((period) => !sameRk(period.rk, rk));
  const newBreaker = low && breaker !== null && breaker !== now.breaker;
  const newMrk = !low && mrkKw !== null && Number(mrkKw) !== Number(now.mrkKw ?? 0);
  const newRk = periodRks.length > 0 || !sameRk({ ...rk, type: undefined }, { ...now.rk, type: undefined });
  const newFeeder = feederBreaker && feederBreaker !== now.secondFeeder?.breaker;
  if (!newBreaker && !newFeeder && !newMrk && !newRk) return undefined;
  return {
    ...pinOf(request, ADVISED, rate),
    point: {
      ...now,
      rk,
      ...(newBreaker && { breaker, unknownBreaker: undefined, mrkKw: undefined }),
      ...(newFeeder && { secondFeeder: { ...now.secondFeeder, breaker: feederBreaker } }),
      ...(newMrk && { mrkKw }),
    },
    changes: request.changes?.flatMap(({ from, decision }) => (decision ? { from, decision } : [])),
    periodRks,
  };
}
