import { cents, sum } from '@/lib/core/decimal';
import type { WholeBill } from '@/lib/pricing/result';
import { ENERGY_LEVY_KINDS, type LevyKind } from '@/lib/tariff/levy-kinds';
import { LINE_KINDS, type LineKind } from '@/lib/tariff/vocabulary';
import { gapsOf } from './gaps';

export type Item = LineKind | LevyKind;
export type Total = 'charges' | 'net' | 'gross';
export type RowKey = Item | Total;

export interface Amount {
  /** `null` where nothing of it is known. */
  value: string | null;
  /** What it leaves out, wholly or for some days. */
  lacks: Item[];
}

/** A charge that does not arise has no entry. */
export type Amounts = Partial<Record<RowKey, Amount>>;

/** A bill as one amount for each charge, levy and total. */
export function amountsOf(bill: WholeBill): Amounts {
  const amounts: Amounts = {};
  const lacking = (kinds: readonly Item[]): Item[] => kinds.flatMap((kind) => amounts[kind]?.lacks ?? []);
  const gaps = gapsOf(bill).map(({ kind }) => kind);
  for (const kind of LINE_KINDS) {
    const value = bill.byKind[kind] ?? null;
    if (value || gaps.includes(kind)) amounts[kind] = { value, lacks: gaps.includes(kind) ? [kind] : [] };
  }
  for (const kind of ENERGY_LEVY_KINDS) {
    const lines = bill.levies.lines.filter((line) => line.kind === kind);
    const known = lines.flatMap(({ amount }) => amount ?? []);
    if (lines.length > 0)
      amounts[kind] = {
        value: known.length > 0 ? cents(sum(known)) : null,
        lacks: known.length < lines.length ? [kind] : [],
      };
  }
  const lacks = lacking([...LINE_KINDS, ...ENERGY_LEVY_KINDS]);
  return {
    ...amounts,
    charges: { value: bill.total, lacks: lacking(LINE_KINDS) },
    net: { value: bill.netTotal, lacks },
    vat: bill.vat ? { value: bill.vat.amount, lacks: [] } : { value: null, lacks: ['vat'] },
    gross: { value: bill.grossTotal, lacks: bill.vat ? lacks : [...lacks, 'vat'] },
  };
}
