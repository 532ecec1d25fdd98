import { dec, type Decimal } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { asNumber, msg, type Message } from '@/lib/i18n/message';
import { DEFAULT_NT_HOURS, type TimeWindow } from '@/lib/readings/time-window';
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

function energyItem(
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
    amount: quantity.times(unitPrice),
    explain: () => {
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
  const why = (): Pick<Explanation, 'steps'> => ({
    steps: [msg(`pricing.energy.${charge.mechanism}`, { kwh: about(kwh) })],
  });
  return energyItem(charge.mechanism, charge, slice, kwh, charge.price, why);
}

const writeWindow = ({ from, to, weekdays }: TimeWindow): Message | string =>
  weekdays
    ? msg('pricing.energy.onWeekdays', { hours: `${from}–${to}`, weekdays: weekdays.join(', ') })
    : `${from}–${to}`;

function ntOrigin({ period }: Slice, hoursPerDay: number): Message {
  const windows = period.ntKwh === undefined ? period.ntByHours?.[hoursPerDay]?.windows : undefined;
  if (!windows) return msg('pricing.energy.ntGiven', { hours: asNumber(hoursPerDay) });
  const written = windows.map(writeWindow);
  const assumed = written.join() === DEFAULT_NT_HOURS[hoursPerDay]?.map(writeWindow).join();
  return msg(assumed ? 'pricing.energy.ntAssumed' : 'pricing.energy.ntHours', { windows: written });
}

export function twoBands(charge: ChargeOf<'two-band-energy'>, slice: Slice): Item[] {
  const kwh = requireEnergy(slice);
  const nt =
    slice.measure.nt(charge.ntHoursPerDay) ??
    refuse(msg('pricing.refusal.noNtPart', { rate: slice.contract.rate.code }), `${slice.field}.ntKwh`);
  const vt = kwh.minus(nt);
  const why = (): Pick<Explanation, 'steps' | 'notes'> => ({
    steps: [msg('pricing.energy.bands', { kwh: about(kwh), vt: about(vt), nt: about(nt) })],
    notes: [ntOrigin(slice, charge.ntHoursPerDay)],
  });
  return [
    energyItem('energy-vt', charge, slice, vt, charge.vt, why),
    energyItem('energy-nt', charge, slice, nt, charge.nt, why),
  ];
}
