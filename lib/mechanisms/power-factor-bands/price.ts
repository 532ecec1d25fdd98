import { dec, round, sum, type Decimal } from '@/lib/core/decimal';
import { asEuros, asNumber, asPrinted, msg, type Message } from '@/lib/i18n/message';
import { inUnit, requireEnergy } from '@/lib/pricing/charges/energy';
import { amountOf, applicableTable, ENERGY_KINDS, surcharge, type Base } from '@/lib/pricing/charges/power-factor';
import type { Item } from '@/lib/pricing/item';
import type { Slice } from '@/lib/pricing/slice';
import type { Pricing, Reserved } from '@/lib/pricing/stages';
import { raised } from '@/lib/pricing/transformer';
import type { ChargeOf } from '@/lib/tariff/charge';
import type { PowerFactorTable } from '@/lib/tariff/decision';

/** Cd × k1 + Cs for the band that holds `share` of the energy. */
function bandBase(charge: ChargeOf<'power-factor-bands'>, slice: Slice, share: Decimal, basis: Reserved): Base {
  const energy = amountOf(basis, [...ENERGY_KINDS, 'losses']).times(share);
  const cs = inUnit(requireEnergy(slice).times(share), charge.unit).times(charge.lossPrice);
  const amount = basis.capacity.base.plus(energy).times(charge.k1).plus(cs);
  const step = (): Message =>
    msg('pricing.reactive.bandBase', {
      capacity: asEuros(basis.capacity.base),
      energy: asEuros(energy),
      k1: asPrinted(charge.k1),
      cs: asEuros(cs),
      lossPrice: asPrinted(charge.lossPrice),
      unit: charge.unit,
      base: asEuros(amount),
    });
  return { amount, step };
}

function byTimeBand(
  charge: ChargeOf<'power-factor-bands'>,
  table: PowerFactorTable,
  slice: Slice,
  basis: Reserved,
): Item[] {
  const { period, contract } = slice;
  const bands = charge.timeBands.map(({ name }) => ({ name, ...period.timeBands?.[name] }));
  const rest = dec(period.kwh ?? 0).minus(sum(bands.map((band) => band.kwh ?? 0)));
  return bands.flatMap(({ name, kwh: measured, inductiveKvarh }): Item[] => {
    const share = dec(measured ?? rest).div(period.kwh ?? 0);
    if (share.isZero() || share.times(100).lt(charge.minBandPercent)) {
      if (inductiveKvarh)
        slice.note(
          msg('pricing.reactive.smallBand', {
            band: name,
            percent: asNumber(charge.minBandPercent),
            clause: charge.clause,
          }),
        );
      return [];
    }
    if (measured === undefined || inductiveKvarh === undefined) {
      slice.note(msg('pricing.skipped.timeBands', { clause: charge.clause }));
      return [];
    }
    const baseOf = (): Base => bandBase(charge, slice, share, basis);
    const steps = [msg('pricing.reactive.band', { band: name, percent: asNumber(round(share.times(100), 1)) })];
    return surcharge(charge, table, [dec(inductiveKvarh), raised(contract, dec(measured))], baseOf, {
      steps,
      band: name,
    });
  });
}

export const powerFactorBandsPricing: Pricing<'power-factor-bands'> = {
  stage: 'reserved',
  price(charge, slice, basis) {
    const table = applicableTable(charge, slice, basis.reservation);
    return { items: table ? byTimeBand(charge, table, slice, basis) : [] };
  },
};
