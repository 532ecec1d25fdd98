import { msg, type Message } from '@/lib/i18n/message';
import type { ChargeOf, Mechanism } from '@/lib/tariff/charge';
import type { Capacity, Connection } from '../connection';
import { about } from '../item';
import { monthlyPrice, type MonthlyPrice } from './monthly';

export type Supply = Pick<Connection, 'phases' | 'type'>;

/** A capacity mechanism only says what a month costs; `billCapacity` chooses the capacity that is billed. */
export interface CapacityPricing<M extends Mechanism> {
  stage: 'capacity';
  monthly: (charge: ChargeOf<M>, capacity: Capacity, supply: Supply) => MonthlyPrice;
  /** False where the rate has no price for an RK agreed in kW. */
  takesKw?: (charge: ChargeOf<M>) => boolean;
}

export function conversion({ givenIn, kw, amps }: Capacity, { phases }: Supply): Message[] {
  return givenIn === 'kw' ? [msg(`pricing.capacity.toAmps${phases}`, { kw: about(kw), amps: about(amps) })] : [];
}

export function byKw({ kw }: Capacity, price: string): MonthlyPrice {
  return monthlyPrice(kw, 'kW-month', price, [msg('pricing.capacity.kw', { kw: about(kw) })]);
}
