import { dec } from '@/lib/core/decimal';
import { slipOf, type PrintedPer } from '../plausible';
import type { CommonPrice, RatePrice, ShortForm } from './form';

export type UnitField = 'unit' | 'powerUnit' | 'reactiveUnit' | 'levyUnit';
export type Figure = RatePrice | CommonPrice;

const SWITCHED_BY: Partial<Record<Figure, UnitField>> = {
  ...{ energy: 'unit', nt: 'unit', losses: 'unit' },
  ...{ rk12m: 'powerUnit', rk3m: 'powerUnit', rk1m: 'powerUnit', rkOverrun: 'powerUnit', mrkOverrun: 'powerUnit' },
  ...{ reactiveSupply: 'reactiveUnit', tss: 'levyUnit', tps: 'levyUnit', nuclearFund: 'levyUnit' },
};

export const switchOf = (figure: Figure): UnitField | undefined => SWITCHED_BY[figure];

/** What a figure of the form is typed in. Percentages have no such unit. */
export function perOf(form: ShortForm, figure: Figure): PrintedPer | undefined {
  const field = switchOf(figure);
  if (figure === 'rkOverrun' || figure === 'mrkOverrun') return form.powerUnit === 'kW' ? 'overKw' : 'overMw';
  if (field === 'levyUnit') return form.levyUnit === 'kWh' ? 'levyKwh' : 'levyMwh';
  const fixed: Partial<Record<Figure, PrintedPer>> = { perAmp: 'A', perKw: 'kW', pointFee: 'month', perStep: 'month' };
  return field ? form[field] : fixed[figure];
}

/** The form with the same figures read in the other unit. */
export function switched(form: ShortForm, field: UnitField): ShortForm {
  return { ...form, [field]: (form[field].startsWith('k') ? 'M' : 'k') + form[field].slice(1) };
}

export interface Slip {
  way: 'high' | 'low';
  /** The figure is likely in this switch's other unit. */
  mendedBy?: UnitField;
}

export function slipIn(form: ShortForm, figure: Figure, value: string): Slip | undefined {
  const [per, field] = [perOf(form, figure), switchOf(figure)];
  const way = per && slipOf(value, per);
  if (!way) return undefined;
  const other = field && perOf(switched(form, field), figure);
  return { way, mendedBy: other && !slipOf(value, other) ? field : undefined };
}

/** A price for a thousand times as much, or for a thousandth, with every printed digit kept. */
export function rescaled(value: string, way: 'larger' | 'smaller'): string {
  const decimals = value.split('.')[1]?.length ?? 0;
  return way === 'larger'
    ? dec(value)
        .times(1000)
        .toFixed(Math.max(0, decimals - 3))
    : dec(value)
        .div(1000)
        .toFixed(Math.min(12, decimals + 3));
}
