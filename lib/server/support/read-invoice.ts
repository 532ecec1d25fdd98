import { refuse } from '@/lib/core/refusal';
import { decisionBilled } from '@/lib/explain/ubl/implied';
import { INVOICE_MEGABYTES } from '@/lib/explain/ubl/limits';
import { readUbl, type ReadInvoice } from '@/lib/explain/ubl/read';
import { msg } from '@/lib/i18n/message';
import { MEGABYTE } from '@/lib/readings/limits';
import { listPublished } from '../decisions/published';
import { filesOf, readForm } from '../platform/http/body';

export interface InvoiceFile extends ReadInvoice {
  /** The published decision that the invoice seems to be billed under. */
  decision: string | null;
}

/** The one e-invoice of an upload. Nothing of it is stored. */
export async function readInvoice(request: Request): Promise<InvoiceFile> {
  const [file, ...others] = filesOf(await readForm(request, INVOICE_MEGABYTES));
  if (!file || others.length > 0) refuse(msg('explain.file.one'), 'file');
  if (file.size > INVOICE_MEGABYTES * MEGABYTE)
    refuse(msg('explain.file.tooLarge', { limit: INVOICE_MEGABYTES }), 'file', 413);
  const read = readUbl(new Uint8Array(await file.arrayBuffer()));
  const published = (await listPublished()).map(({ decision }) => decision);
  return { ...read, decision: decisionBilled(read, published)?.number ?? null };
}
