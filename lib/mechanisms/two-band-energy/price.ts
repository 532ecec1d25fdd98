import type { Decimal } from '@/lib/core/decimal';
import { refuse } from '@/lib/core/refusal';
import { asNumber, msg, type Message } from '@/lib/i18n/message';
import { energyItem, requireEnergy } from '@/lib/pricing/charges/energy';
import { about, type Explanation, type Item } from '@/lib/pricing/item';
import type { Slice } from '@/lib/pricing/slice';
import type { Pricing } from '@/lib/pricing/stages';
import type { TimeWindow } from '@/lib/core/time-window';
import { DEFAULT_NT_HOURS } from '@/lib/readings/default-nt-hours';
import type { ChargeOf } from '@/lib/tariff/charge';

const writeWindow = ({ from, to, weekdays }: TimeWindow): Message | string =>
  weekdays
    ? msg('pricing.energy.onWeekdays', { hours: `${from}–${to}`, weekdays: weekdays.join(', ') })
    : `${from}–${to}`;

function ntOrigin({ period }: Slice, hoursPerDay: number): Message {
  const windows = period.ntKwh === undefined ? period.ntByHours?.[hoursPerDay]?.windows : undefined;
  if (!windows?.length) return msg('pricing.energy.ntGiven', { hours: asNumber(hoursPerDay) });
  const written = windows.map(writeWindow);
  const assumed = written.join() === DEFAULT_NT_HOURS[hoursPerDay]?.map(writeWindow).join();
  return msg(assumed ? 'pricing.energy.ntAssumed' : 'pricing.energy.ntHours', { windows: written });
}

function working(
  charge: ChargeOf<'two-band-energy'>,
  slice: Slice,
  kwh: Decimal,
  nt: Decimal,
): Pick<Explanation, 'steps' | 'notes'> {
  return {
    steps: [msg('pricing.energy.bands', { kwh: about(kwh), vt: about(kwh.minus(nt)), nt: about(nt) })],
    notes: [ntOrigin(slice, charge.ntHoursPerDay), ...(slice.measure.ntNote ? [slice.measure.ntNote] : [])],
  };
}

function twoBands(charge: ChargeOf<'two-band-energy'>, slice: Slice): Item[] {
  const kwh = requireEnergy(slice);
  const nt =
    slice.measure.nt(charge.ntHoursPerDay) ??
    refuse(msg('pricing.refusal.noNtPart', { rate: slice.contract.rate.code }), `${slice.field}.ntKwh`);
  const vt = kwh.minus(nt);
  return [
    energyItem('energy-vt', charge, slice, vt, charge.vt, () => working(charge, slice, kwh, nt)),
    energyItem('energy-nt', charge, slice, nt, charge.nt, () => working(charge, slice, kwh, nt)),
  ];
}

export const twoBandEnergyPricing: Pricing<'two-band-energy'> = {
  stage: 'plain',
  price: twoBands,
};
