import { dec, type Decimal } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import type { ChargeOf } from '@/lib/tariff/charge';
import type { LineKind } from '@/lib/tariff/vocabulary';
import { about, type Explanation, type Item } from '../item';
import type { Slice } from '../slice';

const THOUSANDTH = dec('0.001');

/** kWh or kVArh in the unit that a price is printed for. */
export function inUnit(kilo: Decimal, unit: 'kWh' | 'MWh' | 'kVArh' | 'MVArh'): Decimal {
  return unit === 'MWh' || unit === 'MVArh' ? kilo.times(THOUSANDTH) : kilo;
}

export function requireEnergy({ measure, field, contract }: Slice): Decimal {
  return measure.kwh ?? refuse(msg('pricing.refusal.noEnergy', { rate: contract.rate.code }), `${field}.kwh`);
}

export function energyItem(
  kind: LineKind,
  charge: ChargeOf<'energy' | 'two-band-energy' | 'losses'>,
  { measure }: Slice,
  kwh: Decimal,
  unitPrice: string,
  why: () => Pick<Explanation, 'steps' | 'notes'>,
): Item {
  const quantity = inUnit(kwh, charge.unit);
  return {
    kind,
    amount: quantity.times(dec(unitPrice)),
    explain() {
      const { steps = [], notes = [] } = why();
      return {
        quantity,
        unit: charge.unit,
        unitPrice,
        rule: charge,
        steps: [...measure.steps, ...steps],
        notes: [...measure.notes, ...notes],
      };
    },
  };
}

export function singleBand(charge: ChargeOf<'energy' | 'losses'>, slice: Slice): Item {
  const kwh = requireEnergy(slice);
  return energyItem(charge.mechanism, charge, slice, kwh, charge.price, () => ({
    steps: [msg(`pricing.energy.${charge.mechanism}`, { kwh: about(kwh) })],
  }));
}
