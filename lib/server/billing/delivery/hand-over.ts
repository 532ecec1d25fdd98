import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import type { HandoverKind } from '@/generated/prisma/client';
import { whyNoUbl } from '@/lib/billing/particulars';
import { refuse } from '@/lib/core/refusal';
import type { Locale } from '@/lib/i18n/locale';
import { asDay, msg } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import { audit } from '../../platform/audit';
import { db } from '../../platform/db';
import type { Staff } from '../../platform/identity/actor';
import { log } from '../../platform/log';
import { streamPdf, type PdfSection } from '../../platform/pdf/render';
import { filedBills, filesOf, type BillFile } from '../bill-files';
import { billSection } from '../bill-pdf';
import { idsOf, select, type Selected, type Selection } from './selection';

type Chunks = AsyncGenerator<Uint8Array>;

/** Drawing is all computation, and the process has other requests to serve. */
const giveWay = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

async function* zipOf(ids: string[], locale: Locale): Chunks {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const add = ({ name, bytes }: Omit<BillFile, 'type'>): void => {
    const entry = name.endsWith('.pdf') ? new ZipPassThrough(name) : new ZipDeflate(name);
    zip.add(entry);
    entry.push(bytes, true);
  };
  const lacking: string[] = [];
  for await (const bill of filedBills(ids)) {
    (await filesOf(bill, locale)).forEach(add);
    const reason = whyNoUbl(bill);
    if (reason) lacking.push(say(locale, reason));
    yield* chunks.splice(0);
    await giveWay();
  }
  if (lacking.length > 0)
    add({
      name: `${say(locale, msg('billing.invoice.delivery.noXmlFile'))}.txt`,
      bytes: Buffer.from(lacking.join('\r\n')),
    });
  zip.end();
  yield* chunks;
}

async function* sectionsOf(ids: string[], locale: Locale): AsyncGenerator<PdfSection> {
  for await (const bill of filedBills(ids)) {
    yield billSection(bill, locale);
    await giveWay();
  }
}

function record(actor: Staff, { from, to, subject }: Selected, kind: HandoverKind, ids: string[]): Promise<void> {
  return db.$transaction(async (tx) => {
    await tx.$executeRaw`
      INSERT INTO "BillHandover" ("billId", "kind", "by")
      SELECT unnest(${ids}::text[]), ${kind}::"HandoverKind", ${actor.name} ON CONFLICT DO NOTHING`;
    const values = { count: ids.length, from: asDay(from), to: asDay(to) };
    await audit(tx, actor, msg(`billing.invoice.audit.${kind}`, values), subject);
  });
}

/** Makes a chunk only when the client asks for one. `done` runs once it has taken the last, so never for a broken download. */
function streamOf(chunks: Chunks, done: () => Promise<void>): ReadableStream<Uint8Array> {
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    try {
      const next = await chunks.next();
      if (!next.done) return controller.enqueue(next.value);
      await done();
      controller.close();
    } catch (err) {
      log.error({ err }, 'A download of bills broke off');
      controller.error(err);
    }
  };
  return new ReadableStream({ pull, cancel: async () => void (await chunks.return(undefined)) }, { highWaterMark: 0 });
}

/** The bills as a ZIP of PDFs and e-invoices for the delivery provider, or as one PDF to print. */
export async function handOverBills(
  actor: Staff,
  selection: Selection,
  kind: HandoverKind,
  locale: Locale,
): Promise<{ name: string; type: string; body: ReadableStream<Uint8Array> }> {
  const selected = await select(actor, selection);
  const ids = await idsOf(selected);
  if (ids.length === 0) refuse(msg('billing.invoice.delivery.none'), undefined, 409);
  const title = `${say(locale, msg('billing.export.file'))}-${selected.label}`;
  const stream = (chunks: Chunks) => streamOf(chunks, () => record(actor, selected, kind, ids));
  return kind === 'zip'
    ? { name: `${title}.zip`, type: 'application/zip', body: stream(zipOf(ids, locale)) }
    : {
        name: `${title}.pdf`,
        type: 'application/pdf',
        body: stream(streamPdf({ locale, title }, sectionsOf(ids, locale))),
      };
}
