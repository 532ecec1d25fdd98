import type { Locale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import { audit } from '../platform/audit';
import { db } from '../platform/db';
import { billPdf } from './bill-pdf';
import { loadBill, type BillReader } from './load-bill';

export async function downloadBill(
  actor: BillReader,
  id: string,
  locale: Locale,
): Promise<{ name: string; bytes: Uint8Array }> {
  const bill = await loadBill(actor, id);
  const { number } = bill;
  if (actor.role === 'support') await audit(db, actor, msg('billing.audit.downloaded', { number }), ['bill', id]);
  return { name: `${say(locale, msg('billing.pdf.file'))}-${number}.pdf`, bytes: await billPdf(bill, locale) };
}
