import type { BillWords, ChargedLine, FrozenBill } from './frozen';
import { plainPercent, type VatShare } from './vat';

// How any frozen bill is read, whichever release wrote it.

/** In the order in which they are printed. */
export function chargedLines({ lines, levies, own = [] }: Pick<BillWords, 'lines' | 'levies' | 'own'>): ChargedLine[] {
  return [...lines, ...levies, ...own];
}

/** What makes two lines the same charge. */
export const chargeKey = ({ kind, name }: { kind: string; name: string }): string =>
  kind.startsWith('own-') ? `${kind} ${name}` : kind;

export const percentOfLine = (document: FrozenBill, line: ChargedLine): string =>
  line.vatPercent ?? plainPercent(document.vatPercent);

/** The whole period's bases and VAT. */
export function sharesOf({ vat, vatPercent, totals }: FrozenBill): VatShare[] {
  return vat ?? [{ percent: plainPercent(vatPercent), net: totals.net, vat: totals.vat }];
}

export const isCredit = ({ due }: FrozenBill): boolean => due.gross.startsWith('-');
