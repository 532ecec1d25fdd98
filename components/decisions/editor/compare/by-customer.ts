import { cents, dec, sum } from '@/lib/core/decimal';
import type { Worded } from '@/lib/i18n/message';
import type { PointEffect } from '@/lib/server/decisions/estimate-effects';
import { percentChange } from '@/lib/tariff/compare-versions';

export type Effect = Worded<PointEffect>;

export interface Totals {
  old: string;
  new: string;
  difference: string;
  percent?: string;
}

/** Of the points that could be priced; nothing when none could. */
export function totalsOf(effects: Effect[]): Totals | undefined {
  const priced = effects.filter((effect) => 'old' in effect);
  if (priced.length === 0) return undefined;
  const [old, next] = [sum(priced.map((effect) => effect.old)), sum(priced.map((effect) => effect.new))];
  return { old: cents(old), new: cents(next), difference: cents(next.minus(old)), percent: percentChange(old, next) };
}

export interface CustomerEffect {
  id: string;
  name: string;
  points: Effect[];
  totals?: Totals;
}

/** The most affected first. */
export function byCustomer(effects: Effect[]): CustomerEffect[] {
  const customers = new Map<string, CustomerEffect>();
  for (const effect of effects) {
    const customer = customers.get(effect.customerId) ?? { id: effect.customerId, name: effect.customer, points: [] };
    customers.set(customer.id, customer).get(customer.id)?.points.push(effect);
  }
  return [...customers.values()]
    .map((customer) => ({ ...customer, totals: totalsOf(customer.points) }))
    .map((customer) => ({ customer, size: customer.totals ? dec(customer.totals.difference).abs().toNumber() : -1 }))
    .sort((a, b) => b.size - a.size)
    .map(({ customer }) => customer);
}
