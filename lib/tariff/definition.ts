import type { Problem } from '@/lib/core/refusal';
import type { Charge, ChargeOf, Mechanism } from './charge';
import type { ChargePrice } from './charge-price';
import type { Contradiction, Path } from './contradiction';
import type { Decision, Rate } from './decision';
import type { Incomplete } from './draft';
import type { Entry, Words } from './entry';

/** A rate's main prices, by the column of the overview that shows them. */
export type Headline = Partial<Record<'fixed' | 'energy' | 'nt' | 'losses', string>>;

/** All that is known of a mechanism besides its schema and its pricing. The browser loads this. */
export interface Definition<M extends Mechanism> {
  /** The charges of the same rate that it is computed from, one of each list. */
  needs: (readonly Mechanism[])[];
  /** What makes the charge impossible to price although each field is well formed. */
  contradictions?: (charge: ChargeOf<M>, path: Path, decision: Decision) => Iterable<Contradiction>;
  /** What may be a slip. `before` holds the rate's charges in the preceding version. */
  warnings?: (charge: ChargeOf<M>, path: string, before: Charge[]) => Iterable<Problem>;
  /** Every field that is an amount in euros, filled in or not. */
  prices: (charge: Incomplete<ChargeOf<M>>) => ChargePrice[];
  /** The paths of the prices that it lacks, of those that only a partial decision may lack. */
  gaps?: (charge: Incomplete<ChargeOf<M>>) => string[];
  /** A price list shows such charges first, and folds the others away. */
  onEveryBill: boolean;
  headline?: (words: Words, charge: ChargeOf<M>) => Headline;
  describe: (words: Words, charge: ChargeOf<M>, rate?: Rate) => Entry;
}

export interface CapacityDefinition<M extends Mechanism> extends Definition<M> {
  /** Each ampere of RK has a price, so advice tries an RK in amperes too. */
  pricedByAmpere: boolean;
  /** The rate's own least RK, in place of the decision's. */
  leastRkPercent?: (charge: ChargeOf<M>) => string | undefined;
}

export interface OverrunDefinition<M extends Mechanism> extends Definition<M> {
  /** Passing RK costs more the further it is passed. */
  growsWithExcess: boolean;
}
