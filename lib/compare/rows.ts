import { scaled, unscaled } from '@/lib/core/scaled';
import type { MessageKey } from '@/lib/i18n/message';
import { ENERGY_LEVY_KINDS } from '@/lib/tariff/levy-kinds';
import { LINE_KINDS, type LineKind } from '@/lib/tariff/vocabulary';
import type { Amount, Amounts, RowKey, Total } from './amounts';

export interface Cell {
  /** Absent where the charge does not arise. */
  amount: Amount | undefined;
  /** Against the base column. `null` in that column, and where the two amounts do not leave out the same things. */
  difference: string | null;
}

export interface Row {
  key: RowKey;
  /** A `part` is already counted in the row above it. */
  role: 'item' | 'part' | 'total';
  cells: Cell[];
}

const BANDS: RowKey[] = ['energy-vt', 'energy-nt'];
const NOTHING: Amount = { value: '0', lacks: [] };

export const isTotal = (key: RowKey): key is Total => key === 'charges' || key === 'net' || key === 'gross';
export const isCharge = (key: RowKey): key is LineKind => LINE_KINDS.some((kind) => kind === key);

/** The charges that a row adds up. Distribution holds its two bands, so that it compares with a single band. */
export function kindsOf(key: RowKey): RowKey[] {
  return key === 'energy' ? [key, ...BANDS] : [key];
}

export function rowTitle(key: RowKey): MessageKey {
  if (isTotal(key)) return `compare.table.total.${key}`;
  return isCharge(key) ? `tariff.kind.${key}` : `tariff.levy.${key}`;
}

/** What stands in place of an amount of which nothing is known. */
export function unknownWord(key: RowKey): MessageKey {
  if (isTotal(key)) return 'compare.table.unknown';
  return isCharge(key) ? 'tariff.notEvaluated' : 'common.quote.notIncluded';
}

export function amountIn(amounts: Amounts, key: RowKey): Amount | undefined {
  const parts = kindsOf(key).flatMap((kind) => amounts[kind] ?? []);
  if (parts.length < 2) return parts[0];
  const known = parts.flatMap(({ value }) => value ?? []);
  const cents = known.reduce((total, value) => total + scaled(value, 2), 0n);
  return { value: known.length > 0 ? unscaled(cents, 2) : null, lacks: parts.flatMap(({ lacks }) => lacks) };
}

export function differenceOf(amount = NOTHING, base = NOTHING): string | null {
  if (amount.value === null || base.value === null || amount.lacks.join() !== base.lacks.join()) return null;
  return unscaled(scaled(amount.value, 2) - scaled(base.value, 2), 2);
}

/** A row for everything that arises in any column, in the order of an invoice. `base` is a column's index. */
export function rowsOf(columns: Amounts[], base: number): Row[] {
  const keys: RowKey[] = [...LINE_KINDS, 'charges', ...ENERGY_LEVY_KINDS, 'net', 'vat', 'gross'];
  return keys.flatMap((key) => {
    const amounts = columns.map((column) => amountIn(column, key));
    if (!amounts.some(Boolean)) return [];
    const role = isTotal(key) ? 'total' : BANDS.includes(key) ? 'part' : 'item';
    const cells = amounts.map((amount, index) => ({
      amount,
      difference: index === base || role === 'part' ? null : differenceOf(amount, amounts[base]),
    }));
    return { key, role, cells };
  });
}
