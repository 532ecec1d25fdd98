import { dec, type Decimal } from '@/lib/core/decimal';
import { asEuros, asNumber, asPrinted, msg, type Message } from '@/lib/i18n/message';
import { monthlyCapacity } from '@/lib/pricing/capacity-mechanisms';
import { inUnit, requireEnergy } from '@/lib/pricing/charges/energy';
import { amountOf, ENERGY_KINDS, monthSurcharge, type Base } from '@/lib/pricing/charges/power-factor';
import { fromKw } from '@/lib/pricing/connection';
import type { Reservation } from '@/lib/pricing/contract';
import { about } from '@/lib/pricing/item';
import type { Slice } from '@/lib/pricing/slice';
import type { Pricing, Reserved } from '@/lib/pricing/stages';
import { raised } from '@/lib/pricing/transformer';
import type { ChargeOf } from '@/lib/tariff/charge';

/** The slice's part of its period's energy: 1, unless a change splits the period. */
function energyShare(slice: Slice): Decimal {
  return requireEnergy(slice).div(raised(slice.contract, dec(slice.period.kwh ?? 0)));
}

function componentsBase(
  charge: ChargeOf<'power-factor-components'>,
  slice: Slice,
  reservation: Reservation,
  peakKw: Decimal,
  basis: Reserved,
): Base {
  const energy = amountOf(basis, ENERGY_KINDS);
  const quantity = inUnit(requireEnergy(slice), charge.unit);
  // A month that a change splits shares its one peak payment by energy.
  const monthly = monthlyCapacity(reservation.charge, fromKw(peakKw, reservation.phases), reservation);
  const peak = monthly.amount.times(energyShare(slice));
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
  return { amount, step, lacks: monthly.lacks };
}

export const powerFactorComponentsPricing: Pricing<'power-factor-components'> = {
  stage: 'reserved',
  price(charge, slice, basis) {
    const { reservation } = basis;
    const { peakKw } = slice.period;
    const baseOf =
      peakKw === undefined ? undefined : () => componentsBase(charge, slice, reservation, dec(peakKw), basis);
    return { items: monthSurcharge(charge, slice, reservation, baseOf) };
  },
};
