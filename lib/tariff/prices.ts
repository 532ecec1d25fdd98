import { dec, type Decimal } from '@/lib/core/decimal';
import type { Charge } from './charge';
import { isDecimal, type ChargePrice, type Per } from './charge-price';
import { definitionOf } from './definitions';
import type { DraftDecision, Incomplete } from './draft';

export interface ListedPrice extends ChargePrice {
  rate: string;
  /** Within the decision. A shared charge is listed for each of its rates, with one path. */
  path: string;
  value: string;
  per: Per;
}

function pricesOf(charge: Incomplete<Charge>): ChargePrice[] {
  const { mechanism } = charge;
  return mechanism ? definitionOf({ mechanism }).prices(charge) : [];
}

export interface PlacedCharge {
  rate: string;
  path: string;
  charge: Incomplete<Charge>;
}

/** Each rate's charges, its own and the shared ones, with their paths. */
export function placeCharges({ rates = [], sharedCharges = [] }: DraftDecision): PlacedCharge[] {
  return rates.flatMap(({ code: rate = '', charges = [] }, index) => [
    ...charges.map((charge, at) => ({ rate, charge, path: `rates.${index}.charges.${at}` })),
    ...sharedCharges.flatMap(({ rates: codes, charge }, at) =>
      charge && codes?.includes(rate) ? [{ rate, charge, path: `sharedCharges.${at}.charge` }] : [],
    ),
  ]);
}

/** Every amount in euros that a decision sets. Of a draft, those that are filled in. */
export function listPrices(decision: DraftDecision): ListedPrice[] {
  return placeCharges(decision).flatMap(({ rate, path, charge }) =>
    pricesOf(charge).flatMap(({ value, per, ...rest }) =>
      per && isDecimal(value) ? [{ ...rest, rate, value, per, path: `${path}.${rest.path}` }] : [],
    ),
  );
}

/** What each price of a draft is for, by path, whether it is filled in or not. */
export function priceUnits(decision: DraftDecision): Map<string, Per | undefined> {
  return new Map(
    placeCharges(decision).flatMap(({ path, charge }) =>
      pricesOf(charge).map((price) => [`${path}.${price.path}`, price.per]),
    ),
  );
}

const inKilo = (per: Per): number => (per === 'MWh' || per === 'MVArh' ? 1000 : 1);

/** A price per kWh as one per MWh, and so on. */
export function convert({ value, per }: Pick<ListedPrice, 'value' | 'per'>, to: Per): Decimal {
  return dec(value).times(inKilo(to)).div(inKilo(per));
}
