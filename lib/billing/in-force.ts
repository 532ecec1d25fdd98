import { overlap, type DayRange } from '@/lib/core/calendar';
import { contractsDuring } from '@/lib/points/contracts';
import type { Charge } from '@/lib/tariff/charge';
import { chargesOf, findRate } from '@/lib/tariff/lookup';
import type { DecisionInForce, Supply, Tariffs } from './billable';

export const validity = ({ decision }: DecisionInForce): DayRange => ({
  from: decision.validFrom,
  to: decision.validTo,
});

export function decisionsDuring({ timeline }: Tariffs, days: DayRange): DecisionInForce[] {
  return timeline.filter((entry) => overlap(validity(entry), days));
}

/** The charges of every rate that the point has on any of the days. */
export function chargesDuring(supply: Supply, tariffs: Tariffs, days: DayRange): Charge[] {
  return contractsDuring(supply.history, days).flatMap((contract) =>
    decisionsDuring(tariffs, contract).flatMap(({ decision }) => {
      const rate = findRate(decision, contract.rate);
      return rate ? chargesOf(decision, rate) : [];
    }),
  );
}
