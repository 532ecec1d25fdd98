import { cents, dec, round, type Decimal } from '@/lib/core/decimal';
import { isRefusal, refuse, type Refusal } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import type { PricedPeriod } from '@/lib/pricing/price-periods';
import { priceRequest } from '@/lib/pricing/quote';
import type { QuoteRequest } from '@/lib/pricing/request';
import type { Decision } from '@/lib/tariff/decision';

/** The search knows no price or formula: it only asks this what a request costs. */
export interface Pricer {
  decision: Decision;
  others: Decision[];
  price(request: QuoteRequest): PricedPeriod[];
}

/** Billing periods that one advice may price. A year of ordinary readings needs one or two thousand. */
const MOST_WORK = 25_000;
/** Keeps every sum of cents, with its tie-breaking fraction, exact in a float. */
const MOST_CENTS = 1e10;

export function createPricer(decision: Decision, others: Decision[]): Pricer {
  let work = 0;
  return {
    decision,
    others,
    price(request) {
      const points = 1 + (request.traction?.points.length ?? 0);
      work += (request.usage.length + (request.changes?.length ?? 0)) * points;
      if (work > MOST_WORK) refuse(msg('advice.refusal.tooMuchWork'), 'usage');
      return priceRequest(decision, request, others);
    },
  };
}

/** A line's amount as the quote rounds it, in whole cents. */
export function centsOf(amount: Decimal): number {
  return Math.round(round(amount, 2).toNumber() * 100);
}

export const inEuros = (amount: number): string => cents(dec(Math.round(amount)).div(100));

export function requireExact(amount: number): void {
  if (amount > MOST_CENTS) refuse(msg('advice.refusal.tooLarge'), 'point');
}

/** Such a refusal ends the whole advice. Any other only rules out the set-up that met it. */
export function isOverLimit({ problems }: Refusal): boolean {
  return problems.some(({ message }) => message.messageKey.startsWith('advice.'));
}

/** Nothing where the set-up that `work` prices is refused. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!isRefusal(error) || isOverLimit(error)) throw error;
    return undefined;
  }
}
