import type { Charge } from '@/lib/tariff/charge';
import { CHARGE_GROUPS } from '@/lib/tariff/charge-groups';
import type { Decision } from '@/lib/tariff/decision';
import { hasRkTerms } from '@/lib/tariff/contract-terms';
import { chargesOf, findCharge } from '@/lib/tariff/lookup';
import type { Voltage, WaiverGround } from '@/lib/tariff/vocabulary';

/** The special conditions that can change a price. */
export interface SpecialConditions {
  trial: boolean;
  emergency: boolean;
  waivers: WaiverGround[];
  compensationOutage: boolean;
  vulnerable: boolean;
  transformer: boolean;
  secondFeeder: boolean;
  /** Also true where a producer's contract only averts the charge for uncontracted export. */
  producer: boolean;
  traction: boolean;
  unknownBreaker: boolean;
}

/** What a decision offers at a voltage level: on any of its rates, or on the one with `charges`. */
export function specialConditionsOf(
  decision: Decision,
  voltage: Voltage,
  charges: Charge[] = decision.rates
    .filter((rate) => rate.voltage === voltage)
    .flatMap((rate) => chargesOf(decision, rate)),
): SpecialConditions {
  const { regimes } = decision;
  const reserved = Boolean(findCharge(charges, ...CHARGE_GROUPS.capacity));
  return {
    trial: reserved && Boolean(regimes.trial),
    emergency: reserved && Boolean(regimes.emergency),
    waivers: regimes.waivers?.map(({ ground }) => ground) ?? [],
    compensationOutage: Boolean(regimes.compensationOutage),
    vulnerable: regimes.vulnerable?.voltage === voltage,
    transformer: regimes.transformer?.maxLossPercent[voltage] !== undefined,
    secondFeeder: Boolean(findCharge(charges, ...CHARGE_GROUPS.secondFeeder)),
    producer: Boolean(findCharge(charges, ...CHARGE_GROUPS.producer, 'uncontracted-export')),
    traction: Boolean(regimes.traction && hasRkTerms(charges)),
    unknownBreaker: voltage === 'NN' && Boolean(regimes.unknownBreaker),
  };
}
