// What a mechanism asks of a contract. Apart from the definitions, so that the comparison's form need not load them.
import type { Charge } from './charge';
import { CHARGE_GROUPS, type MechanismIn } from './charge-groups';
import { findCharge } from './lookup';

const BY_TERM: Record<MechanismIn<'capacity'>, boolean> = {
  'breaker-table': false,
  'per-ampere': false,
  'rk-terms': true,
  'rk-flat': false,
};

/** What a month's usage can say about the second feeder. */
export const FEEDER_ASKS_FOR: Record<MechanismIn<'secondFeeder'>, 'both-feeders' | 'feeder-peak'> = {
  'second-feeder-tiered': 'feeder-peak',
  'second-feeder-share': 'both-feeders',
};

/** Whether a rate with these charges prices its RK by the term that it is agreed for: twelve months, three or one. */
export function hasRkTerms(charges: Charge[]): boolean {
  const charge = findCharge(charges, ...CHARGE_GROUPS.capacity);
  return charge !== undefined && BY_TERM[charge.mechanism];
}
