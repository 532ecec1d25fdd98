import { monthOf, type Month } from '@/lib/core/calendar';
import { cents, Decimal, dec, round } from '@/lib/core/decimal';
import { asNumber, msg, type Message } from '@/lib/i18n/message';
import { quote, quoteTotal } from '@/lib/pricing/quote';
import type { Point, QuoteRequest, Rk } from '@/lib/pricing/request';
import type { Quote } from '@/lib/pricing/result';
import type { Measured } from '@/lib/readings/usage';
import { findRate } from '@/lib/tariff/lookup';
import { withHeadroom } from './breakers';
import { mrkKwOf, rkKwOf, rkTypeOf } from './history';
import type { Pricer } from './pricer';
import type { NamedSetUp, Offer, PlanMonth } from './result';
import { capacityChargeOf } from './runs';
import { hasMonthlyPeaks, latestContract, monthsOfUsage } from './set-up';

const RISK_PERCENTS = ['5', '10', '20'];
/** Enough for an RK in amperes, written as kW, to be quoted to the same cent. */
const KW_DECIMALS = 9;

export function describeRk({ kw, amps, type }: Rk): Message {
  const value = asNumber(kw ?? amps ?? 0);
  return type
    ? msg('advice.setUp.termRk', { type: msg(`tariff.rkType.${type}`), value })
    : msg('advice.setUp.rk', { value, unit: kw ? 'kW' : 'A' });
}

export function planMonthOf(month: Month, point: Point): PlanMonth {
  // Rounded towards the inside of the lawful range, at whose two ends an RK often lies.
  const most = mrkKwOf(point).toDP(KW_DECIMALS, Decimal.ROUND_DOWN);
  const own = rkKwOf(point);
  const kw = own.gt(mrkKwOf(point)) ? own : Decimal.min(most, own.toDP(KW_DECIMALS, Decimal.ROUND_UP));
  return {
    month,
    type: rkTypeOf(point),
    kw: kw.toDP(KW_DECIMALS).toFixed(),
    ...(point.rk?.amps && { amps: point.rk.amps }),
  };
}

/** The RK of each month with usage, where one is agreed for all of them. */
function planOf(request: QuoteRequest): PlanMonth[] {
  const own = new Map(request.usage.map(({ from, rk }) => [monthOf(from), rk]));
  const months = monthsOfUsage(request.usage).sort();
  const plan = months.flatMap((month) => {
    const changes = request.changes?.filter(({ from }) => monthOf(from) <= month);
    const { point } = latestContract({ ...request, changes, usage: [] }, request.rate);
    const rk = own.get(month) ?? point.rk;
    if (!rk && point.voltage === 'NN') return [];
    return [planMonthOf(month, { ...point, rk: rk && { ...rk, type: rk.type ?? rkTypeOf(point) } })];
  });
  return plan.length === months.length ? plan : [];
}

function constantRk(point: Point, [first, ...rest]: PlanMonth[]): Rk | null {
  if (!first || rest.some(({ type, kw }) => type !== first.type || kw !== first.kw)) return null;
  if (point.voltage !== 'NN') return { kw: first.kw, type: first.type };
  return first.amps ? { amps: first.amps } : { kw: first.kw };
}

function summaryOf(
  { rate, breaker, feederBreaker, rk, rkPlan }: Omit<NamedSetUp, 'summary'>,
  newMrkKw?: string,
): Message {
  const values = rkPlan.map(({ kw }) => round(dec(kw), 1));
  const range = (): Message =>
    msg('advice.setUp.plan', { least: asNumber(Decimal.min(...values)), most: asNumber(Decimal.max(...values)) });
  const parts = [
    ...(breaker ? [msg('advice.setUp.breaker', { breaker })] : []),
    ...(feederBreaker ? [msg('advice.setUp.feeder', { breaker: feederBreaker })] : []),
    ...(newMrkKw ? [msg('advice.step.mrk', { kw: asNumber(newMrkKw) })] : []),
    ...(rk ? [describeRk(rk)] : values.length > 0 ? [range()] : []),
  ];
  return parts.length > 0 ? msg('advice.setUp.with', { rate, parts }) : msg('advice.setUp.rate', { rate });
}

/** `point` is the one that the plan ends with. The summary names its MRK only where that is a new one. */
export function describeSetUp(rate: string, point: Point, rkPlan: PlanMonth[], before = point): NamedSetUp {
  const mrk = mrkKwOf(point);
  const setUp = {
    rate,
    breaker: point.breaker ?? null,
    feederBreaker: point.secondFeeder?.breaker ?? null,
    mrkKw: mrk.isZero() ? null : round(mrk, 2).toFixed(),
    rk: constantRk(point, rkPlan),
    rkPlan,
  };
  return { ...setUp, summary: summaryOf(setUp, point.mrkKw === before.mrkKw ? undefined : point.mrkKw) };
}

function withHigherPeak<T extends Measured>(measured: T, percent: string): T {
  const { peakKw } = measured;
  return peakKw ? { ...measured, peakKw: withHeadroom(dec(peakKw), percent).toFixed() } : measured;
}

function riskOf({ decision, others }: Pricer, request: QuoteRequest): Offer['risk'] {
  return (hasMonthlyPeaks(request) ? RISK_PERCENTS : []).map((percent) => {
    const usage = request.usage.map((period) => ({
      ...withHigherPeak(period, percent),
      parts: period.parts?.map((part) => withHigherPeak(part, percent)),
    }));
    return { percent, total: cents(quoteTotal(decision, { ...request, usage }, others)) };
  });
}

/** Every figure of an offer is quoted afresh, so none rests on the search's own arithmetic. */
export function offerOf(pricer: Pricer, request: QuoteRequest, current?: Offer | null): { offer: Offer; quote: Quote } {
  const { decision, others } = pricer;
  const quoted = quote(decision, request, others);
  const { rate, point } = latestContract(request, request.rate);
  const known = findRate(decision, rate);
  const reserves = known && capacityChargeOf(decision, known);
  const rkPlan = reserves && !request.traction ? planOf(request) : [];
  const { total, byKind } = quoted;
  const saving = current ? cents(dec(current.total).minus(total)) : null;
  return {
    offer: { ...describeSetUp(rate, point, rkPlan), total, saving, byKind, risk: riskOf(pricer, request) },
    quote: quoted,
  };
}
