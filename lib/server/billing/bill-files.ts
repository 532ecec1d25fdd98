import type { FrozenBill } from '@/lib/billing/frozen';
import { whyNoUbl } from '@/lib/billing/particulars';
import { ublOf } from '@/lib/billing/ubl/write';
import type { Locale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import { db } from '../platform/db';
import { billPdf } from './bill-pdf';
import { loadDocuments } from './billed';

export const UBL_TYPE = 'application/xml; charset=utf-8';
const DOCUMENTS_AT_ONCE = 100;

/** All that a bill's files are made of. */
export interface FiledBill {
  id: string;
  number: string;
  document: FrozenBill;
  /** The document that it corrects. */
  previous?: FrozenBill;
}

export interface BillFile {
  name: string;
  type: string;
  bytes: Uint8Array;
}

/** In the order of the ids, holding only a few in memory at a time. The caller has authorised them. */
export async function* filedBills(ids: string[]): AsyncGenerator<FiledBill> {
  for (let start = 0; start < ids.length; start += DOCUMENTS_AT_ONCE) {
    const batch = ids.slice(start, start + DOCUMENTS_AT_ONCE);
    const select = { id: true, number: true, document: true, correctsId: true } as const;
    const rows = await db.bill.findMany({ where: { id: { in: batch } }, select });
    const corrected = await loadDocuments(
      db,
      rows.flatMap(({ correctsId }) => correctsId ?? []),
    );
    for (const { correctsId, document, ...bill } of rows.sort((a, b) => batch.indexOf(a.id) - batch.indexOf(b.id)))
      yield { ...bill, document: document as unknown as FrozenBill, previous: corrected.get(correctsId ?? '') };
  }
}

const nameOf = (number: string, locale: Locale): string => `${say(locale, msg('billing.pdf.file'))}-${number}`;

export async function pdfFile(bill: FiledBill, locale: Locale): Promise<BillFile> {
  return { name: `${nameOf(bill.number, locale)}.pdf`, type: 'application/pdf', bytes: await billPdf(bill, locale) };
}

export function ublFile(bill: FiledBill, locale: Locale): BillFile {
  return { name: `${nameOf(bill.number, locale)}.xml`, type: UBL_TYPE, bytes: Buffer.from(ublOf(bill, bill.previous)) };
}

/** The PDF, and the e-invoice where there is one. */
export async function filesOf(bill: FiledBill, locale: Locale): Promise<BillFile[]> {
  return [await pdfFile(bill, locale), ...(whyNoUbl(bill) ? [] : [ublFile(bill, locale)])];
}
