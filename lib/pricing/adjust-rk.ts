import { Decimal } from '@/lib/core/decimal';
import { isRefusal } from '@/lib/core/refusal';
import { asNumber, msg, type Message } from '@/lib/i18n/message';
import { CHARGE_GROUPS } from '@/lib/tariff/charge-groups';
import type { Decision } from '@/lib/tariff/decision';
import { chargesOf, findCharge, findRate } from '@/lib/tariff/lookup';
import { connectionOf, rkRange } from './connection';
import type { Point } from './request';

/** A limit converted from amperes has no last digit, so it is cut here, towards the inside. */
const DECIMALS = 4;

const isRkKept = (before: Point, after: Point): boolean =>
  before.rk?.kw === after.rk?.kw && before.rk?.amps === after.rk?.amps;

/**
 * `after`, with an RK that only its new MRK or breaker puts outside the limits moved to the nearer one. Its type stays.
 * Whatever else is wrong with the point is left for pricing to refuse.
 */
export function adjustRk(
  decision: Decision,
  rateCode: string,
  before: Point,
  after: Point,
): { point: Point; note?: Message } {
  const { rk, ...bare } = after;
  const isReconnected = before.mrkKw !== after.mrkKw || before.breaker !== after.breaker;
  const rate = findRate(decision, rateCode);
  const charge = rate && findCharge(chargesOf(decision, rate), ...CHARGE_GROUPS.capacity);
  if (!rk || !charge || !isReconnected || !isRkKept(before, after)) return { point: after };
  const unit = rk.kw === undefined ? 'amps' : 'kw';
  const agreed = rk[unit] ?? '0';
  try {
    const { least, most, percent } = rkRange(decision, charge, connectionOf(decision, charge, bare, 'point.rk'), unit);
    if (least.lte(agreed) && most.gte(agreed)) return { point: after };
    const rises = least.gt(agreed);
    const value = rises ? least.toDP(DECIMALS, Decimal.ROUND_UP) : most.toDP(DECIMALS, Decimal.ROUND_DOWN);
    const note = msg(rises ? 'pricing.rkAdjusted.raised' : 'pricing.rkAdjusted.lowered', {
      agreed: asNumber(agreed),
      rk: asNumber(value),
      unit: unit === 'kw' ? 'kW' : 'A',
      ...(rises && { percent: asNumber(percent) }),
      clause: decision.rkLimits.adjustClause ?? decision.rkLimits.clause,
    });
    return { point: { ...after, rk: { ...rk, [unit]: value.toFixed() } }, note };
  } catch (error) {
    if (isRefusal(error)) return { point: after };
    throw error;
  }
}
