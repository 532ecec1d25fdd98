import { energyPricing } from '@/lib/mechanisms/energy/price';
import { lossesPricing } from '@/lib/mechanisms/losses/price';
import { overrunFlatPricing } from '@/lib/mechanisms/overrun-flat/price';
import { overrunPerAmperePricing } from '@/lib/mechanisms/overrun-per-ampere/price';
import { overrunPerKwPricing } from '@/lib/mechanisms/overrun-per-kw/price';
import { pointFeePricing } from '@/lib/mechanisms/point-fee/price';
import { powerFactorBandsPricing } from '@/lib/mechanisms/power-factor-bands/price';
import { powerFactorComponentsPricing } from '@/lib/mechanisms/power-factor-components/price';
import { powerFactorSharePricing } from '@/lib/mechanisms/power-factor-share/price';
import { producerPerAmperePricing } from '@/lib/mechanisms/producer-per-ampere/price';
import { producerPerKwPricing } from '@/lib/mechanisms/producer-per-kw/price';
import { reactiveSupplyPricing } from '@/lib/mechanisms/reactive-supply/price';
import { seasonalSettlementPricing } from '@/lib/mechanisms/seasonal-settlement/price';
import { secondFeederSharePricing } from '@/lib/mechanisms/second-feeder-share/price';
import { secondFeederTieredPricing } from '@/lib/mechanisms/second-feeder-tiered/price';
import { twoBandEnergyPricing } from '@/lib/mechanisms/two-band-energy/price';
import { uncontractedExportPricing } from '@/lib/mechanisms/uncontracted-export/price';
import { unmeteredPricing } from '@/lib/mechanisms/unmetered/price';
import { utilisationSettlementPricing } from '@/lib/mechanisms/utilisation-settlement/price';
import type { Mechanism } from '@/lib/tariff/charge';
import { CAPACITY_PRICING } from './capacity-mechanisms';
import type { Pricing } from './stages';

const PRICING: { [M in Mechanism]: Pricing<M> } = {
  ...CAPACITY_PRICING,
  'point-fee': pointFeePricing,
  unmetered: unmeteredPricing,
  energy: energyPricing,
  'two-band-energy': twoBandEnergyPricing,
  losses: lossesPricing,
  'overrun-per-kw': overrunPerKwPricing,
  'overrun-per-ampere': overrunPerAmperePricing,
  'overrun-flat': overrunFlatPricing,
  'uncontracted-export': uncontractedExportPricing,
  'power-factor-share': powerFactorSharePricing,
  'power-factor-bands': powerFactorBandsPricing,
  'power-factor-components': powerFactorComponentsPricing,
  'reactive-supply': reactiveSupplyPricing,
  'second-feeder-tiered': secondFeederTieredPricing,
  'second-feeder-share': secondFeederSharePricing,
  'producer-per-kw': producerPerKwPricing,
  'producer-per-ampere': producerPerAmperePricing,
  'seasonal-settlement': seasonalSettlementPricing,
  'utilisation-settlement': utilisationSettlementPricing,
};

export function pricingOf<M extends Mechanism>(charge: { mechanism: M }): Pricing<M> {
  return PRICING[charge.mechanism];
}
