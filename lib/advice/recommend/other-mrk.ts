import { Decimal, dec } from '@/lib/core/decimal';
import type { Contract } from '@/lib/points/contracts';
import { rkRange } from '@/lib/pricing/connection';
import { contractOf, rateOf } from '@/lib/pricing/contract';
import type { Point } from '@/lib/pricing/request';
import { parseBreaker } from '@/lib/tariff/breaker';
import { kwOf, withHeadroom } from '../breakers';
import { mrkKwOf, rkKwOf } from '../history';
import type { Prospect } from './prospect';

const highestWithin = ({ forecast }: Prospect, share: number): number =>
  Math.max(0, ...forecast.months.map(({ odds }) => odds?.within(share) ?? 0));

/** To two significant digits, as such a figure is agreed. */
const tidy = (kw: Decimal, rounding: typeof Decimal.ROUND_UP | typeof Decimal.ROUND_DOWN): Decimal =>
  kw.toSD(2, rounding).toDP(0, rounding);

/** The least RK of a contract, as a share of its MRK. */
function leastShare({ pricer: { decision } }: Prospect, { rate, point }: Contract): Decimal {
  const { reservation } = contractOf(decision, rateOf(decision, rate), point);
  return reservation ? dec(rkRange(decision, reservation.charge, reservation, 'kw').percent).div(100) : dec(0);
}

/** Where MRK was passed, or the middle forecast passes it: one that nearly every year stays within. */
export function higherMrk(prospect: Prospect, point: Point): Point | undefined {
  const mrk = mrkKwOf(point);
  const measured = prospect.past.months.map((month) => Number(month?.figures.peakKw ?? 0));
  if (!point.mrkKw || mrk.gte(Math.max(highestWithin(prospect, 0.5), ...measured))) return undefined;
  const wanted = tidy(dec(highestWithin(prospect, 0.95)), Decimal.ROUND_UP);
  // On NN the breaker is the other limit, and is searched by itself.
  const kw = point.breaker ? Decimal.min(wanted, kwOf(parseBreaker(point.breaker)).ceil()) : wanted;
  return kw.gt(point.mrkKw) ? { ...point, mrkKw: kw.toFixed() } : undefined;
}

/** Where the least RK holds one of `contracts` up: the lowest MRK that keeps the headroom above a whole year's peaks. */
export function lowerMrk(prospect: Prospect, point: Point, contracts: Contract[]): Point | undefined {
  const { loadKw } = prospect.forecast;
  const mrk = mrkKwOf(point);
  const isHeldUp = (contract: Contract): boolean =>
    rkKwOf(contract.point).lte(leastShare(prospect, contract).times(mrk).ceil());
  if (point.voltage === 'NN' || loadKw === undefined || !contracts.some(isHeldUp)) return undefined;
  const needed = Decimal.max(1, withHeadroom(dec(loadKw), prospect.headroomPercent), highestWithin(prospect, 0.98));
  const kw = tidy(needed, Decimal.ROUND_UP);
  return kw.lt(mrk) ? { ...point, mrkKw: kw.toFixed() } : undefined;
}

/** Connection once given up is dear to get back, so as much of it stays as these contracts' lowest RK allows. */
export function roomierMrk(
  prospect: Prospect,
  present: Point,
  lowered: Point,
  contracts: Contract[],
): Point | undefined {
  const allowed = contracts.map((contract) => {
    const share = leastShare(prospect, contract);
    return share.isZero() ? mrkKwOf(present) : rkKwOf(contract.point).div(share);
  });
  const kw = tidy(Decimal.min(...allowed), Decimal.ROUND_DOWN);
  return kw.gt(mrkKwOf(lowered)) && kw.lt(mrkKwOf(present)) ? { ...lowered, mrkKw: kw.toFixed() } : undefined;
}
