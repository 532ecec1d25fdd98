import { byFirstDay, monthOf, splitByMonth, type Month } from '@/lib/core/calendar';
import { Decimal } from '@/lib/core/decimal';
import { applyChange, type Contract } from '@/lib/points/contracts';
import { meteringOf } from '@/lib/pricing/contract';
import type { Period, Point, PricingRequest, QuoteRequest, Rk } from '@/lib/pricing/request';
import type { Measured } from '@/lib/readings/usage';
import type { MonthPeaks, PlanMonth } from './result';

/** What a customer can choose. `plan` goes before the point's own RK. */
export interface SetUp {
  rate: string;
  point: Point;
  plan?: PlanMonth[];
}

/** A request with the customer's past choices taken out and its usage in order, for any set-up to be laid over. */
export type Situation = Pick<PricingRequest, 'decision' | 'point' | 'usage' | 'changes' | 'traction'>;

/** The terms that a request ends with. */
export function latestContract(request: PricingRequest, rate: string): Contract {
  const own = request.usage.toSorted(byFirstDay).slice(-1);
  const changes = [...(request.changes ?? []), ...own.map(({ from, rk }) => ({ from, rk }))].sort(byFirstDay);
  const first = { from: '', rate, point: { ...request.point, metering: meteringOf(request) } };
  return changes.reduce<Contract>((contract, change) => applyChange(contract, change.from, change), first);
}

export function situationOf(request: PricingRequest): Situation {
  const { point } = latestContract(request, '');
  const isNn = point.voltage === 'NN';
  // A new decision, or a new MRK above NN, is not the customer's choice of set-up.
  const changes = (request.changes ?? [])
    .map(({ from, decision, mrkKw, reading }) => ({ from, decision, reading, mrkKw: isNn ? undefined : mrkKw }))
    .filter(({ decision, mrkKw }) => decision ?? mrkKw);
  return {
    decision: request.decision,
    point: isNn ? point : { ...point, mrkKw: request.point.mrkKw },
    usage: request.usage.map(({ rk, ...period }) => period).sort(byFirstDay),
    changes,
    traction: request.traction,
  };
}

export function withoutRk({ rk, ...point }: Point): Point {
  return point;
}

export function requestFor(situation: Situation, { rate, point, plan }: SetUp): QuoteRequest {
  if (!plan) return { ...situation, rate, point };
  const termsOf = ({ type, kw, amps }: PlanMonth): Rk =>
    amps ? { amps } : point.voltage === 'NN' ? { kw } : { kw, type };
  const byMonth = new Map(plan.map((entry) => [entry.month, termsOf(entry)]));
  const usage = situation.usage.map((period) => ({ ...period, rk: byMonth.get(monthOf(period.from)) }));
  return { ...situation, rate, point: withoutRk(point), usage };
}

export const isWithinMonth = ({ from, to }: Measured): boolean => monthOf(from) === monthOf(to);

/** The finest measurements that carry a period's peaks. */
export const peakPieces = (period: Period): Measured[] => (period.peakKw ? [period] : (period.parts ?? [period]));

/** The highest quarter-hour, if it is known for all of the usage. */
export function highestPeak(usage: Period[]): Decimal | undefined {
  const peaks = usage.flatMap(peakPieces).map(({ peakKw }) => peakKw);
  return peaks.every((peak) => peak !== undefined) ? Decimal.max(...peaks) : undefined;
}

/** Only then can an overrun be priced, and so only then is a lower RK advised. */
export function hasMonthlyPeaks({ usage, traction }: Situation): boolean {
  return !traction && usage.every((period) => period.peakKw !== undefined && isWithinMonth(period));
}

export function monthsOfUsage(usage: Period[]): Month[] {
  return [...new Set(usage.flatMap(splitByMonth).map(({ from }) => monthOf(from)))];
}

export function peaksByMonth(usage: Period[]): MonthPeaks[] {
  const pieces = usage.flatMap(peakPieces).filter(isWithinMonth);
  return monthsOfUsage(usage).map((month) => {
    const own = pieces.filter(({ from }) => monthOf(from) === month);
    const peaks = own.flatMap(({ peakKw }) => peakKw ?? []);
    const quarters = own.flatMap(({ peaks = [] }) => peaks).sort((a, b) => Number(b.kw) - Number(a.kw));
    return { month, kw: peaks.length > 0 ? Decimal.max(...peaks).toFixed() : null, quarters };
  });
}
