import { dec, type Decimal } from '@/lib/core/decimal';
import { asNumber, msg, type Catalog, type Message, type MessageValue } from '@/lib/i18n/message';
import type { Charge } from './charge';
import type { DraftDecision, Incomplete } from './draft';
import { RK_TYPES, type RkType } from './vocabulary';

/** What a price is for. `A` and `kW` are a month's; `overKw` is for a kW of overrun. */
export type Per = 'month' | 'A' | 'kW' | 'overKw' | 'kWh' | 'MWh' | 'kVArh' | 'MVArh';

interface ChargePrice {
  /** The same in every decision that has this price. */
  key: string;
  label: Message;
  /** Within the charge. */
  path: string;
  value: string | undefined;
  per: Per | undefined;
}

export interface ListedPrice extends ChargePrice {
  rate: string;
  /** Within the decision. A shared charge is listed for each of its rates, with one path. */
  path: string;
  value: string;
  per: Per;
}

type Name = keyof Catalog['editor']['price'];

function price(
  name: Name,
  path: string,
  value?: string,
  per?: Per,
  values?: Record<string, MessageValue>,
): ChargePrice {
  return { key: name, label: msg(`editor.price.${name}`, values), path, value, per };
}

function byTerm(name: Name, path: string, prices: Partial<Record<RkType, string>> = {}): ChargePrice[] {
  return RK_TYPES.map((type) => ({
    ...price(name, `${path}.${type}`, prices[type], 'kW', { type: msg(`tariff.rkType.${type}`) }),
    key: `${name}:${type}`,
  }));
}

const isDecimal = (text: string | undefined): text is string => /^\d{1,12}(?:\.\d{1,12})?$/.test(text ?? '');

function pricesOf(charge: Incomplete<Charge>): ChargePrice[] {
  switch (charge.mechanism) {
    case 'point-fee':
      return [price('point', 'price', charge.price, 'month')];
    case 'breaker-table':
      return [
        ...(charge.bands ?? []).flatMap(({ upToAmps, price: value }, index) =>
          isDecimal(upToAmps)
            ? {
                ...price('band', `bands.${index}.price`, value, 'month', { amps: asNumber(upToAmps) }),
                key: `band:${Number(upToAmps)}`,
              }
            : [],
        ),
        price('perAmpThree', 'perAmpThreePhase', charge.perAmpThreePhase, 'A'),
        price('perAmpSingle', 'perAmpSinglePhase', charge.perAmpSinglePhase, 'A'),
        price('perKw', 'perKw', charge.perKw, 'kW'),
      ];
    case 'per-ampere':
      return [
        price(charge.priceFor === 'each-phase' ? 'perAmpEachPhase' : 'perAmp', 'price', charge.price, 'A'),
        price('perKw', 'perKw', charge.perKw, 'kW'),
      ];
    case 'rk-terms':
      return byTerm('term', 'perKw', charge.perKw);
    case 'rk-flat':
      return [price('perKw', 'perKw', charge.perKw, 'kW')];
    case 'unmetered':
      return [
        price('step', 'perStep.price', charge.perStep?.price, 'month'),
        price('point', 'perPoint', charge.perPoint, 'month'),
      ];
    case 'energy':
    case 'losses':
      return [price(charge.mechanism, 'price', charge.price, charge.unit)];
    case 'two-band-energy':
      return [price('vt', 'vt', charge.vt, charge.unit), price('nt', 'nt', charge.nt, charge.unit)];
    case 'overrun-per-kw':
      return [
        price('rkOverrun', 'rk.price', charge.rk?.price, 'overKw'),
        price('mrkOverrun', 'mrk.price', charge.mrk?.price, 'overKw'),
      ];
    case 'uncontracted-export':
      return [price('export', 'price', charge.price, 'overKw')];
    case 'power-factor-bands':
      return [price('factorEnergy', 'lossPrice', charge.lossPrice, charge.unit)];
    case 'power-factor-components':
      return [
        price('factorEnergy', 'energyPrice', charge.energyPrice, charge.unit),
        price('factorTransmission', 'transmissionPrice', charge.transmissionPrice, charge.unit),
      ];
    case 'reactive-supply':
      return [price('reactive', 'price', charge.price, charge.unit)];
    case 'second-feeder-tiered':
      return [...byTerm('feeder', 'perKw', charge.perKw), ...byTerm('feederAbove', 'perKwAbove', charge.perKwAbove)];
    case 'producer-per-kw':
      return [
        price('producer', 'price', charge.price, 'kW'),
        price('producerOverrun', 'overrunPrice', charge.overrunPrice, 'overKw'),
      ];
    case 'producer-per-ampere':
      return [price('producerAmp', 'price', charge.price, 'A')];
    default:
      return [];
  }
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
    pricesOf(charge).flatMap(({ value, per, ...listed }) =>
      per && isDecimal(value) ? [{ ...listed, rate, value, per, path: `${path}.${listed.path}` }] : [],
    ),
  );
}

/** What each price of a draft is for, by path, whether it is filled in or not. */
export function priceUnits(decision: DraftDecision): Map<string, Per | undefined> {
  return new Map(
    placeCharges(decision).flatMap(({ path, charge }) =>
      pricesOf(charge).map((listed) => [`${path}.${listed.path}`, listed.per]),
    ),
  );
}

const inKilo = (per: Per): number => (per === 'MWh' || per === 'MVArh' ? 1000 : 1);

/** A price per kWh as one per MWh, and so on. */
export function convert({ value, per }: Pick<ListedPrice, 'value' | 'per'>, to: Per): Decimal {
  return dec(value).times(inKilo(to)).div(inKilo(per));
}
