import { monthOf } from '@/lib/core/calendar';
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
import type { Offer, PlanMonth } from './result';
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

/** The RK of each month with usage, where one is agreed for all of them. */
function planOf(request: QuoteRequest): PlanMonth[] {
  const own = new Map(request.usage.map(({ from, rk }) => [monthOf(from), rk]));
  const months = monthsOfUsage(request.usage).sort();
  const plan = months.flatMap((month) => {
    const changes = request.changes?.filter(({ from }) => monthOf(from) <= month);
    const { point } = latestContract({ ...request, changes, usage: [] }, request.rate);
    const rk = own.get(month) ?? point.rk;
    if (!rk && point.voltage === 'NN') return [];
    const kw = rkKwOf({ ...point, rk }).toDP(KW_DECIMALS, Decimal.ROUND_UP);
    return [{ month, type: rk?.type ?? rkTypeOf(point), kw: kw.toFixed() }];
  });
  return plan.length === months.length ? plan : [];
}

function constantRk(point: Point, [first, ...rest]: PlanMonth[]): Rk | null {
  if (!first || rest.some(({ type, kw }) => type !== first.type || kw !== first.kw)) return null;
  if (point.voltage !== 'NN') return { kw: first.kw, type: first.type };
  return point.rk?.amps ? { amps: point.rk.amps } : { kw: first.kw };
}

function summaryOf({ rate, breaker, rk, rkPlan }: Pick<Offer, 'rate' | 'breaker' | 'rk' | 'rkPlan'>): Message {
  const values = rkPlan.map(({ kw }) => kw);
  const range = (): Message =>
    msg('advice.setUp.plan', { least: asNumber(Decimal.min(...values)), most: asNumber(Decimal.max(...values)) });
  const parts = [
    ...(breaker ? [msg('advice.setUp.breaker', { breaker })] : []),
    ...(rk ? [describeRk(rk)] : values.length > 0 ? [range()] : []),
  ];
  return parts.length > 0 ? msg('advice.setUp.with', { rate, parts }) : msg('advice.setUp.rate', { rate });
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
  const setUp = { rate, breaker: point.breaker ?? null, rk: constantRk(point, rkPlan), rkPlan };
  const mrk = mrkKwOf(point);
  const mrkKw = mrk.isZero() ? null : round(mrk, 2).toFixed();
  const { total, byKind } = quoted;
  const saving = current ? cents(dec(current.total).minus(total)) : null;
  return {
    offer: { ...setUp, mrkKw, total, saving, byKind, summary: summaryOf(setUp), risk: riskOf(pricer, request) },
    quote: quoted,
  };
}
