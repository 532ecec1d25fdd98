import type { TimeBand } from '@/lib/core/time-window';
import type { Charge, ChargeOf, Mechanism } from './charge';
import type { Decision, Rate } from './decision';

export function findRate(decision: Decision, code: string): Rate | undefined {
  return decision.rates.find((rate) => rate.code === code);
}

/** A rate's own charges and those that it shares with others. */
export function chargesOf(decision: Decision, rate: Rate): Charge[] {
  const shared = decision.sharedCharges.filter(({ rates }) => rates.includes(rate.code));
  return [...rate.charges, ...shared.map(({ charge }) => charge)];
}

export function findCharge<M extends Mechanism>(
  charges: Charge[],
  ...mechanisms: readonly M[]
): ChargeOf<M> | undefined {
  return charges.find((charge): charge is ChargeOf<M> =>
    (mechanisms as readonly Mechanism[]).includes(charge.mechanism),
  );
}

/** The time bands that a profile must be reduced by for this decision's power-factor charge. */
export function timeBandsOf(decision: Decision): TimeBand[] | undefined {
  const charges = decision.rates.flatMap((rate) => chargesOf(decision, rate));
  return findCharge(charges, 'power-factor-bands')?.timeBands;
}
