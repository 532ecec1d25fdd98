import { breakerTableDefinition } from '@/lib/mechanisms/breaker-table/definition';
import { energyDefinition } from '@/lib/mechanisms/energy/definition';
import { lossesDefinition } from '@/lib/mechanisms/losses/definition';
import { overrunFlatDefinition } from '@/lib/mechanisms/overrun-flat/definition';
import { overrunPerAmpereDefinition } from '@/lib/mechanisms/overrun-per-ampere/definition';
import { overrunPerKwDefinition } from '@/lib/mechanisms/overrun-per-kw/definition';
import { perAmpereDefinition } from '@/lib/mechanisms/per-ampere/definition';
import { pointFeeDefinition } from '@/lib/mechanisms/point-fee/definition';
import { powerFactorBandsDefinition } from '@/lib/mechanisms/power-factor-bands/definition';
import { powerFactorComponentsDefinition } from '@/lib/mechanisms/power-factor-components/definition';
import { powerFactorShareDefinition } from '@/lib/mechanisms/power-factor-share/definition';
import { producerPerAmpereDefinition } from '@/lib/mechanisms/producer-per-ampere/definition';
import { producerPerKwDefinition } from '@/lib/mechanisms/producer-per-kw/definition';
import { reactiveSupplyDefinition } from '@/lib/mechanisms/reactive-supply/definition';
import { rkFlatDefinition } from '@/lib/mechanisms/rk-flat/definition';
import { rkTermsDefinition } from '@/lib/mechanisms/rk-terms/definition';
import { seasonalSettlementDefinition } from '@/lib/mechanisms/seasonal-settlement/definition';
import { secondFeederShareDefinition } from '@/lib/mechanisms/second-feeder-share/definition';
import { secondFeederTieredDefinition } from '@/lib/mechanisms/second-feeder-tiered/definition';
import { twoBandEnergyDefinition } from '@/lib/mechanisms/two-band-energy/definition';
import { uncontractedExportDefinition } from '@/lib/mechanisms/uncontracted-export/definition';
import { unmeteredDefinition } from '@/lib/mechanisms/unmetered/definition';
import { utilisationSettlementDefinition } from '@/lib/mechanisms/utilisation-settlement/definition';
import type { Mechanism } from './charge';
import type { MechanismIn } from './charge-groups';
import type { CapacityDefinition, Definition, OverrunDefinition } from './definition';

const CAPACITY: { [M in MechanismIn<'capacity'>]: CapacityDefinition<M> } = {
  'breaker-table': breakerTableDefinition,
  'per-ampere': perAmpereDefinition,
  'rk-terms': rkTermsDefinition,
  'rk-flat': rkFlatDefinition,
};

const OVERRUN: { [M in MechanismIn<'overrun'>]: OverrunDefinition<M> } = {
  'overrun-per-kw': overrunPerKwDefinition,
  'overrun-per-ampere': overrunPerAmpereDefinition,
  'overrun-flat': overrunFlatDefinition,
};

const DEFINITIONS: { [M in Mechanism]: Definition<M> } = {
  ...CAPACITY,
  ...OVERRUN,
  'second-feeder-tiered': secondFeederTieredDefinition,
  'second-feeder-share': secondFeederShareDefinition,
  'point-fee': pointFeeDefinition,
  unmetered: unmeteredDefinition,
  energy: energyDefinition,
  'two-band-energy': twoBandEnergyDefinition,
  losses: lossesDefinition,
  'uncontracted-export': uncontractedExportDefinition,
  'power-factor-share': powerFactorShareDefinition,
  'power-factor-bands': powerFactorBandsDefinition,
  'power-factor-components': powerFactorComponentsDefinition,
  'reactive-supply': reactiveSupplyDefinition,
  'producer-per-kw': producerPerKwDefinition,
  'producer-per-ampere': producerPerAmpereDefinition,
  'seasonal-settlement': seasonalSettlementDefinition,
  'utilisation-settlement': utilisationSettlementDefinition,
};

export function definitionOf<M extends Mechanism>(charge: { mechanism: M }): Definition<M> {
  return DEFINITIONS[charge.mechanism];
}

export function capacityDefinitionOf<M extends MechanismIn<'capacity'>>(charge: {
  mechanism: M;
}): CapacityDefinition<M> {
  return CAPACITY[charge.mechanism];
}

export function overrunDefinitionOf<M extends MechanismIn<'overrun'>>(charge: { mechanism: M }): OverrunDefinition<M> {
  return OVERRUN[charge.mechanism];
}
