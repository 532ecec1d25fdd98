import { cents, dec, sum } from '@/lib/core/decimal';

export interface Totals {
  net: string;
  vat: string;
  gross: string;
}

export function addTotals(all: Totals[]): Totals {
  const of = (name: keyof Totals): string => cents(sum(all.map((totals) => totals[name])));
  return { net: of('net'), vat: of('vat'), gross: of('gross') };
}

export const NOTHING: Totals = addTotals([]);

export const difference = (after: string, before: string): string => cents(dec(after).minus(before));

export function subtractTotals(after: Totals, before: Totals): Totals {
  const of = (name: keyof Totals): string => difference(after[name], before[name]);
  return { net: of('net'), vat: of('vat'), gross: of('gross') };
}
