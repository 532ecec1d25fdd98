import type { Worded } from '@/lib/i18n/message';
import type { InvoiceFile } from '@/lib/server/support/read-invoice';
import type { TypedLine } from './invoice-lines';

export type DroppedFile = Worded<InvoiceFile>;

const isCorrection = ({ type }: DroppedFile): boolean => type !== 'invoice';
const corrects = (one: DroppedFile, other: DroppedFile): boolean =>
  isCorrection(one) && one.corrects.includes(other.number ?? '');

/** A correction holds only differences, so it joins the invoice that it names. Any other file starts afresh. */
export function withFile(files: DroppedFile[], file: DroppedFile): DroppedFile[] {
  const others = files.filter(({ number }) => number !== file.number);
  const isRelated = others.some((other) => corrects(file, other) || corrects(other, file));
  return isRelated ? [...others, file].sort((a, b) => Number(isCorrection(a)) - Number(isCorrection(b))) : [file];
}

export const lacksOriginal = (files: DroppedFile[]): boolean => files.length > 0 && files.every(isCorrection);

/** VAT can be checked only where every line has the same rate. */
export function linesOfFiles(files: DroppedFile[]): TypedLine[] {
  const hasOneRate = files.every(({ vat }) => vat?.percent && vat.percent === files[0]?.vat?.percent);
  const vat = files.flatMap((file) =>
    hasOneRate && file.vat ? { kind: 'vat' as const, amount: file.vat.amount } : [],
  );
  return [...files.flatMap(({ invoice }) => invoice), ...vat];
}

/** The files charge VAT, and the lines hold none to check. */
export const skipsVat = (files: DroppedFile[], lines: TypedLine[]): boolean =>
  files.some(({ vat }) => Number(vat?.amount)) &&
  ![...linesOfFiles(files), ...lines].some(({ kind, amount }) => kind === 'vat' && amount);
