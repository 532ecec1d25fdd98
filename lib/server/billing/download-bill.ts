import { whyNoUbl } from '@/lib/billing/particulars';
import { refuse } from '@/lib/core/refusal';
import type { Locale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { audit } from '../platform/audit';
import { db } from '../platform/db';
import { pdfFile, ublFile, type BillFile } from './bill-files';
import { loadDocuments } from './billed';
import { loadBill, type BillReader, type IssuedBill } from './load-bill';

async function auditDownload(actor: BillReader, { id, number }: IssuedBill): Promise<void> {
  if (actor.role === 'support') await audit(db, actor, msg('billing.audit.downloaded', { number }), ['bill', id]);
}

export async function downloadBill(actor: BillReader, id: string, locale: Locale): Promise<BillFile> {
  const bill = await loadBill(actor, id);
  await auditDownload(actor, bill);
  return pdfFile(bill, locale);
}

/** The same document for every reader; only the file's name follows the language. */
export async function downloadUbl(actor: BillReader, id: string, locale: Locale): Promise<BillFile> {
  const bill = await loadBill(actor, id);
  const reason = whyNoUbl(bill);
  if (reason) refuse(reason, undefined, 409);
  await auditDownload(actor, bill);
  const { corrects } = bill.document;
  const previous = corrects && (await loadDocuments(db, [corrects.id])).get(corrects.id);
  return ublFile({ ...bill, previous }, locale);
}
