import type { Decimal } from '@/lib/core/decimal';
import type { ChargeOf, Mechanism, MechanismIn } from '@/lib/tariff/charge';
import type { LineKind } from '@/lib/tariff/vocabulary';
import type { CapacityBilling } from './charges/capacity';
import type { CapacityPricing } from './charges/capacity-price';
import type { Reservation } from './contract';
import type { Item, Lack } from './item';
import type { Slice } from './slice';

export interface PricedSlice {
  slice: Slice;
  items: Item[];
  /** Charges that may be owed, but whose price was not given. */
  notEvaluated: LineKind[];
  /** The price that the point's capacity would need. */
  lacks?: Lack;
  /** What a following trial month may not fall below. */
  trial: Slice['previousTrial'];
}

/** What a charge that depends on the RK builds on. */
export interface Reserved {
  reservation: Reservation;
  capacity: CapacityBilling;
  /** The slice's items so far, the plain ones among them. */
  items: Item[];
}

export interface ReservedBilling {
  items: Item[];
  /** The offtake's own capacity charge is not billed. */
  replacesCapacity?: boolean;
  /** In trial operation, the second feeder's RK that was billed. */
  feederTrialKw?: Decimal;
}

/** The slices of one calendar year that have the charge. */
export interface SettledYear {
  year: number;
  slices: PricedSlice[];
  last: PricedSlice;
  /** Prices a slice anew, such as under another rate. */
  reprice: (slice: Slice) => PricedSlice;
}

/** How a mechanism is priced. The stages run in this order, and each may build on those before it. */
export type Pricing<M extends Mechanism> =
  | { stage: 'plain'; price: (charge: ChargeOf<M>, slice: Slice) => Item[] }
  | (M extends MechanismIn<'capacity'> ? CapacityPricing<M> : never)
  | { stage: 'reserved'; price: (charge: ChargeOf<M>, slice: Slice, reserved: Reserved) => ReservedBilling }
  | { stage: 'year'; settle: (charge: ChargeOf<M>, year: SettledYear) => Item[] };
