import { dec, percentOf, sum, type Decimal } from '@/lib/core/decimal';
import { asEuros, asNumber, asPrinted, msg, type Message } from '@/lib/i18n/message';
import type { ChargeOf } from '@/lib/tariff/charge';
import type { LineKind } from '@/lib/tariff/vocabulary';
import { fromKw } from '../connection';
import type { Reservation } from '../contract';
import { about, type Item } from '../item';
import type { Slice } from '../slice';
import { raised } from '../transformer';
import { monthlyCapacity } from './capacity-price';
import { inUnit, requireEnergy } from './energy';

/** The unrounded charges of the slice that a surcharge is a share of. */
export interface SurchargeBasis {
  capacity: Decimal;
  items: Item[];
}

export interface Base {
  amount: Decimal;
  step(): Message;
}

const ENERGY_KINDS: LineKind[] = ['energy', 'energy-vt', 'energy-nt'];

const amountOf = ({ items }: SurchargeBasis, kinds: LineKind[]): Decimal =>
  sum(items.filter(({ kind }) => kinds.includes(kind)).map(({ amount }) => amount));

export function shareBase({ energySharePercent }: ChargeOf<'power-factor-share'>, basis: SurchargeBasis): Base {
  const energy = amountOf(basis, ENERGY_KINDS);
  const amount = basis.capacity.plus(percentOf(energy, energySharePercent));
  const step = (): Message =>
    msg('pricing.reactive.shareBase', {
      capacity: asEuros(basis.capacity),
      percent: asNumber(energySharePercent),
      energy: asEuros(energy),
      base: asEuros(amount),
    });
  return { amount, step };
}

export function componentsBase(
  charge: ChargeOf<'power-factor-components'>,
  slice: Slice,
  reservation: Reservation,
  peakKw: Decimal,
  basis: SurchargeBasis,
): Base {
  const energy = amountOf(basis, ENERGY_KINDS);
  const quantity = inUnit(requireEnergy(slice), charge.unit);
  // A month that a change splits shares its one peak payment by energy.
  const peak = monthlyCapacity(reservation.charge, fromKw(peakKw, reservation.phases), reservation).amount.times(
    energyShare(slice),
  );
  const amount = peak.plus(energy).plus(quantity.times(dec(charge.energyPrice).minus(charge.transmissionPrice)));
  const step = (): Message =>
    msg('pricing.reactive.componentsBase', {
      peak: asEuros(peak),
      kw: about(peakKw),
      energy: asEuros(energy),
      quantity: asNumber(quantity),
      unit: charge.unit,
      energyPrice: asPrinted(charge.energyPrice),
      transmissionPrice: asPrinted(charge.transmissionPrice),
      base: asEuros(amount),
    });
  return { amount, step };
}

/** The slice's part of its period's energy: 1, unless a change splits the period. */
function energyShare(slice: Slice): Decimal {
  return requireEnergy(slice).div(raised(slice.contract, dec(slice.period.kwh ?? 0)));
}

/** Cd × k1 + Cs for the band that holds `share` of the energy. */
export function bandBase(
  charge: ChargeOf<'power-factor-bands'>,
  slice: Slice,
  share: Decimal,
  basis: SurchargeBasis,
): Base {
  const energy = amountOf(basis, [...ENERGY_KINDS, 'losses']).times(share);
  const cs = inUnit(requireEnergy(slice).times(share), charge.unit).times(charge.lossPrice);
  const amount = basis.capacity.plus(energy).times(charge.k1).plus(cs);
  const step = (): Message =>
    msg('pricing.reactive.bandBase', {
      capacity: asEuros(basis.capacity),
      energy: asEuros(energy),
      k1: asPrinted(charge.k1),
      cs: asEuros(cs),
      lossPrice: asPrinted(charge.lossPrice),
      unit: charge.unit,
      base: asEuros(amount),
    });
  return { amount, step };
}
