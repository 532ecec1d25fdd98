import { z } from 'zod';
import { breakerTableSchema } from '@/lib/mechanisms/breaker-table/schema';
import { energySchema } from '@/lib/mechanisms/energy/schema';
import { lossesSchema } from '@/lib/mechanisms/losses/schema';
import { overrunFlatSchema } from '@/lib/mechanisms/overrun-flat/schema';
import { overrunPerAmpereSchema } from '@/lib/mechanisms/overrun-per-ampere/schema';
import { overrunPerKwSchema } from '@/lib/mechanisms/overrun-per-kw/schema';
import { perAmpereSchema } from '@/lib/mechanisms/per-ampere/schema';
import { pointFeeSchema } from '@/lib/mechanisms/point-fee/schema';
import { powerFactorBandsSchema } from '@/lib/mechanisms/power-factor-bands/schema';
import { powerFactorComponentsSchema } from '@/lib/mechanisms/power-factor-components/schema';
import { powerFactorShareSchema } from '@/lib/mechanisms/power-factor-share/schema';
import { producerPerAmpereSchema } from '@/lib/mechanisms/producer-per-ampere/schema';
import { producerPerKwSchema } from '@/lib/mechanisms/producer-per-kw/schema';
import { reactiveSupplySchema } from '@/lib/mechanisms/reactive-supply/schema';
import { rkFlatSchema } from '@/lib/mechanisms/rk-flat/schema';
import { rkTermsSchema } from '@/lib/mechanisms/rk-terms/schema';
import { seasonalSettlementSchema } from '@/lib/mechanisms/seasonal-settlement/schema';
import { secondFeederShareSchema } from '@/lib/mechanisms/second-feeder-share/schema';
import { secondFeederTieredSchema } from '@/lib/mechanisms/second-feeder-tiered/schema';
import { twoBandEnergySchema } from '@/lib/mechanisms/two-band-energy/schema';
import { uncontractedExportSchema } from '@/lib/mechanisms/uncontracted-export/schema';
import { unmeteredSchema } from '@/lib/mechanisms/unmetered/schema';
import { utilisationSettlementSchema } from '@/lib/mechanisms/utilisation-settlement/schema';

/** The closed set of ways to charge. Prices are per month unless they are for energy or an overrun. */
export const chargeSchema = z.discriminatedUnion('mechanism', [
  pointFeeSchema,
  breakerTableSchema,
  perAmpereSchema,
  rkTermsSchema,
  rkFlatSchema,
  unmeteredSchema,
  energySchema,
  twoBandEnergySchema,
  lossesSchema,
  overrunPerKwSchema,
  overrunPerAmpereSchema,
  overrunFlatSchema,
  uncontractedExportSchema,
  powerFactorShareSchema,
  powerFactorBandsSchema,
  powerFactorComponentsSchema,
  reactiveSupplySchema,
  secondFeederTieredSchema,
  secondFeederShareSchema,
  producerPerKwSchema,
  producerPerAmpereSchema,
  seasonalSettlementSchema,
  utilisationSettlementSchema,
]);

export type Charge = z.output<typeof chargeSchema>;
export type Mechanism = Charge['mechanism'];
export type ChargeOf<M extends Mechanism> = Extract<Charge, { mechanism: M }>;
