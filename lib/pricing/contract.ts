import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import type { Charge } from '@/lib/tariff/charge';
import { CHARGE_GROUPS, type ChargeIn } from '@/lib/tariff/charge-groups';
import type { Decision, Rate } from '@/lib/tariff/decision';
import { hasRkTerms } from '@/lib/tariff/contract-terms';
import { chargesOf, findCharge, findRate } from '@/lib/tariff/lookup';
import type { Metering } from '@/lib/tariff/vocabulary';
import { capacityPricingOf, monthlyCapacity } from './capacity-mechanisms';
import type { MonthlyPrice } from './charges/monthly';
import { connectionOf, type Connection } from './connection';
import type { Point, PricingRequest } from './request';

/** What a rate with a capacity charge knows about the point. */
export interface Reservation extends Connection {
  charge: ChargeIn<'capacity'>;
  /** The month's payment for the agreed RK. */
  monthly: MonthlyPrice;
}

/** One rate of one decision, applied to a point. */
export interface Contract {
  decision: Decision;
  rate: Rate;
  charges: Charge[];
  point: Point;
  readMonthly: boolean;
  reservation?: Reservation;
}

export function rateOf(decision: Decision, code: string, field = 'rate'): Rate {
  const found = findRate(decision, code);
  if (found) return found;
  const known = { rate: code, decision: decision.number, rates: decision.rates.map((rate) => rate.code).join(', ') };
  return refuse(msg('pricing.refusal.unknownRate', known), field);
}

export function meteringOf({ point, usage }: Pick<PricingRequest, 'point' | 'usage'>): Metering {
  if (point.metering) return point.metering;
  const quarterHourly = usage.some((period) => period.peakKw ?? period.supplyPeakKw ?? period.timeBands ?? period.rk);
  return point.voltage !== 'NN' || point.rk || quarterHourly ? 'A' : 'C';
}

/** VN and VVN are read monthly whatever the meter. */
export function isReadMonthly(point: Pick<Point, 'voltage' | 'metering'>): boolean {
  return point.voltage !== 'NN' || point.metering !== 'C';
}

export function contractOf(decision: Decision, rate: Rate, point: Point, rkField = 'point.rk'): Contract {
  if (rate.voltage !== point.voltage)
    refuse(
      msg('pricing.refusal.voltage', { rate: rate.code, needed: rate.voltage, given: point.voltage }),
      'point.voltage',
    );
  const charges = chargesOf(decision, rate);
  if (point.tractionGroup && !(decision.regimes.traction && hasRkTerms(charges)))
    refuse(msg('pricing.refusal.noTraction', { rate: rate.code, decision: decision.number }), 'point.tractionGroup');
  const contract: Contract = { decision, rate, charges, point, readMonthly: isReadMonthly(point) };
  const charge = findCharge(charges, ...CHARGE_GROUPS.capacity);
  if (!charge) return contract;
  const connection = connectionOf(decision, charge, point, rkField);
  if (connection.rk.givenIn === 'kw' && capacityPricingOf(charge).takesKw?.(charge) === false)
    refuse(msg('pricing.refusal.noPerKwPrice', { rate: rate.code, decision: decision.number }), `${rkField}.kw`);
  const monthly = monthlyCapacity(charge, connection.rk, connection);
  contract.reservation = Object.assign(connection, { charge, monthly });
  return contract;
}
