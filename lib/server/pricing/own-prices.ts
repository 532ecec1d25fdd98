import { overlap } from '@/lib/core/calendar';
import { refuse } from '@/lib/core/refusal';
import { asNumber, msg } from '@/lib/i18n/message';
import type { PricingRequest } from '@/lib/pricing/request';
import type { Decision } from '@/lib/tariff/decision';
import { hasRkTerms } from '@/lib/tariff/contract-terms';
import type { Levy } from '@/lib/tariff/levy';
import { chargesOf } from '@/lib/tariff/lookup';
import type { OwnPrices } from '@/lib/tariff/own-prices';
import { shippedLevies } from '@/lib/tariff/shipped-levies';
import { RK_TYPES } from '@/lib/tariff/vocabulary';

/** The levies that own prices give, then the shipped ones, which are the same for the whole country. */
export function ownLevies(prices: OwnPrices[]): Levy[] {
  const own = prices.flatMap(({ levies = [] }) => levies);
  // Whether 19 % or 23 % applies depends on who bills the user, not on the year, so theirs holds as long as ours does.
  const vat = (levy: Levy): Levy => {
    const stated = levy.kind === 'vat' && own.find((other) => other.kind === 'vat' && overlap(other, levy));
    return stated ? { ...stated, from: levy.from, to: levy.to } : levy;
  };
  return [...own, ...shippedLevies.map(vat)];
}

/** Options × periods: about what the largest request under a shipped decision comes to. */
export const MOST_OWN_WORK = 2000;
/** Advice searches each option whatever the periods. */
export const MOST_OWN_OPTIONS = 40;

type Sized = Pick<PricingRequest, 'point' | 'usage' | 'changes' | 'traction' | 'earlier'>;

/** A document may have far more rates than any decision, and a comparison prices every period under each. */
export function refuseHeavy(decision: Decision, { point, usage, changes = [], traction, earlier = [] }: Sized): void {
  const options = decision.rates
    .filter(({ voltage }) => voltage === point.voltage)
    .reduce((count, rate) => count + (hasRkTerms(chargesOf(decision, rate)) ? RK_TYPES.length : 1), 0);
  if (options > MOST_OWN_OPTIONS)
    refuse(msg('ownPrices.refusal.options', { options, limit: MOST_OWN_OPTIONS }), 'decision.rates');
  const periods = [
    ...[{ usage }, ...(traction?.points ?? [])].map((one) => one.usage.length + changes.length),
    ...earlier.map((bill) => 1 + (bill.changes?.length ?? 0)),
  ].reduce((a, b) => a + b);
  if (options * periods > MOST_OWN_WORK)
    refuse(msg('ownPrices.refusal.heavy', { options, periods, limit: asNumber(MOST_OWN_WORK) }), 'decision.rates');
}
