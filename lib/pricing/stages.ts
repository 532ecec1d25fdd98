import type { DayRange } from '@/lib/core/calendar';
import type { Decimal } from '@/lib/core/decimal';
import type { ChargeOf, Mechanism } from '@/lib/tariff/charge';
import type { MechanismIn } from '@/lib/tariff/charge-groups';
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

/** A calendar year in which a point had a yearly charge on any day. */
export interface SettledYear {
  year: number;
  /** The point's days of supply, as far as they are known. */
  supplied: DayRange;
  /** All of the point's slices, of any year and rate. */
  all: PricedSlice[];
  /** The year's last slice, whose period gets the settlement. */
  last: PricedSlice;
  /** Prices a slice anew, such as under another rate. */
  reprice: (slice: Slice) => PricedSlice;
}

/** How a mechanism is priced. The stages run in this order, and each may build on those before it. */
export type Pricing<M extends Mechanism> =
  | { stage: 'plain'; price: (charge: ChargeOf<M>, slice: Slice) => Item[] }
  | (M extends MechanismIn<'capacity'> ? CapacityPricing<M> : never)
  | {
      stage: 'reserved';
      price: (charge: ChargeOf<M>, slice: Slice, reserved: Reserved) => ReservedBilling;
      /** On a rate with no capacity charge, where the mechanism can do without one. */
      unreserved?: (charge: ChargeOf<M>, slice: Slice) => Item[];
    }
  | { stage: 'year'; settle: (charge: ChargeOf<M>, year: SettledYear) => Item[] };
