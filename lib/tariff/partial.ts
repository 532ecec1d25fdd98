import type { Charge } from './charge';
import type { Decision, Rate } from './decision';
import { findCharge } from './lookup';
import { OVERRUN_KINDS, RK_TYPES, type LineKind, type RkType } from './vocabulary';

/** The charges of every bill. A total without one of them cannot be ranked against a total that has it. */
export const REGULAR_KINDS: LineKind[] = [
  'point',
  'capacity',
  'unmetered',
  'energy',
  'energy-vt',
  'energy-nt',
  'losses',
];

/** A bill needs every price, from the decision's own text. */
export function isBillable({ partial, secondHand }: Pick<Decision, 'partial' | 'secondHand'>): boolean {
  return !partial && !secondHand;
}

/** Whether the rate has this charge, but its price was not given. */
export function isUnpriced({ unpriced }: Pick<Rate, 'unpriced'>, kind: LineKind): boolean {
  return unpriced?.includes(kind) ?? false;
}

/** Passing RK or MRK then seems free, and is not. */
export function hasUnknownOverrun(rate: Pick<Rate, 'unpriced'>): boolean {
  return OVERRUN_KINDS.some((kind) => isUnpriced(rate, kind));
}

/** The RK types that a rate with these charges has a price for. None where it has no RK terms. */
export function pricedRkTypes(charges: Charge[]): RkType[] {
  const prices = findCharge(charges, 'rk-terms')?.perKw;
  return RK_TYPES.filter((type) => prices?.[type] !== undefined);
}
