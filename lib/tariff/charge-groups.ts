// Apart from the schemas, so that the browser can use the groups without loading zod.
import type { ChargeOf, Mechanism } from './charge';

export const NN_CAPACITY = ['breaker-table', 'per-ampere'] as const;
export const HIGH_VOLTAGE_CAPACITY = ['rk-terms', 'rk-flat'] as const;

/** Every mechanism is in one group, and a rate has at most one charge of a group. */
export const CHARGE_GROUPS = {
  point: ['point-fee'],
  capacity: [...NN_CAPACITY, ...HIGH_VOLTAGE_CAPACITY],
  energy: ['energy', 'two-band-energy', 'unmetered'],
  overrun: ['overrun-per-kw', 'overrun-per-ampere', 'overrun-flat'],
  powerFactor: ['power-factor-share', 'power-factor-bands', 'power-factor-components'],
  secondFeeder: ['second-feeder-tiered', 'second-feeder-share'],
  producer: ['producer-per-kw', 'producer-per-ampere'],
  losses: ['losses'],
  export: ['uncontracted-export'],
  reactiveSupply: ['reactive-supply'],
  settlement: ['seasonal-settlement', 'utilisation-settlement'],
} as const satisfies Record<string, readonly Mechanism[]>;

type Group = keyof typeof CHARGE_GROUPS;
export type MechanismIn<G extends Group> = (typeof CHARGE_GROUPS)[G][number];
export type ChargeIn<G extends Group> = ChargeOf<MechanismIn<G>>;

/** A mechanism and its alternatives. The parameter's type makes the compiler name one that is in no group. */
export function groupOf(mechanism: MechanismIn<Group>): readonly Mechanism[] {
  const groups: (readonly Mechanism[])[] = Object.values(CHARGE_GROUPS);
  return groups.filter((group) => group.includes(mechanism)).flat();
}
