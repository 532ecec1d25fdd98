import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { BillMailStatus } from '@/generated/prisma/client';
import { whyNoUbl } from '@/lib/billing/particulars';
import { headlineOf, paymentFacts, type Translate } from '@/lib/billing/presentation';
import { formats } from '@/lib/i18n/format';
import { DEFAULT_LOCALE } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { say } from '@/lib/i18n/say';
import { db, type Tx } from '../../platform/db';
import { enqueue } from '../../platform/jobs/enqueue';
import { handle, type JobKind } from '../../platform/jobs/job';
import { settings } from '../../platform/settings';
import { deliver, MAIL_QUEUE, MailRefused, type Mail } from '../../platform/smtp';
import { filedBills, filesOf, type FiledBill } from '../bill-files';

const BILLS_IN_A_JOB = 200;
/** With one delivery's own deadline, this stays within the job's expiry. */
const LONGEST_TURN_MS = 120_000;
/** So many in a row mean that the server is away, and the rest need not be drawn for nothing. */
const FAILURES_IN_A_TURN = 3;
const LONGEST_PROBLEM = 500;

export const billMailJob: JobKind<{ ticket: string }> = {
  name: 'bill-mail',
  data: z.object({ ticket: z.string() }),
  queue: MAIL_QUEUE,
};

/** Queues the bills of customers who take them by mail, to the address now on file. Returns how many those are. */
export async function queueBillMail(tx: Tx, billIds: string[]): Promise<number> {
  let queued = 0;
  for (let start = 0; start < billIds.length; start += BILLS_IN_A_JOB) {
    const ticket = randomUUID();
    const count = await tx.$executeRaw`
      INSERT INTO "BillMail" ("billId", "to", "ticket")
      SELECT bill."id", customer."email", ${ticket}
      FROM "Bill" bill JOIN "Customer" customer ON customer."id" = bill."customerId"
      WHERE bill."id" = ANY(${billIds.slice(start, start + BILLS_IN_A_JOB)}) AND customer."mailBills"
        AND customer."email" IS NOT NULL
      ON CONFLICT ("billId") DO UPDATE SET ("to", "ticket", "status", "problem", "changedAt")
        = (excluded."to", excluded."ticket", 'queued', NULL, now())`;
    if (count > 0) await enqueue(tx, billMailJob, { ticket });
    queued += count;
  }
  return queued;
}

/** In Slovak, as a customer's record has no language. */
async function letterOf(bill: FiledBill, to: string): Promise<Mail> {
  const locale = DEFAULT_LOCALE;
  const t: Translate = (key, values) => say(locale, msg(key, values));
  const { number, document } = bill;
  const { seller, point } = document;
  const { label, gross } = headlineOf(formats(locale), document, t);
  const facts = paymentFacts(formats(locale), bill).map((fact) => `${t(fact.label)}: ${fact.value}`);
  const values = { kind: t(`billing.kind.${document.kind}`), number, operator: seller.name, point: point.name };
  const files = settings().smtp ? await filesOf(bill, locale) : [];
  return {
    to,
    subject: t('billing.invoice.mail.subject', values),
    text: t('billing.invoice.mail.text', {
      ...values,
      facts: [`${label}: ${gross}`, ...facts].join('\n'),
      xml: String(!whyNoUbl(bill)),
      signature: [seller.name, seller.email, seller.phone].filter(Boolean).join('\n'),
    }),
    ...(seller.email && { replyTo: seller.email }),
    attachments: files.map(({ name, type, bytes }) => ({
      filename: name,
      contentType: type,
      content: Buffer.from(bytes),
    })),
  };
}

/** Sends a ticket's bills one by one, noting each. Only a crash between a sending and its note repeats a mail. */
export async function mailBills({ ticket }: { ticket: string }): Promise<void> {
  const waiting = { ticket, status: 'queued' } as const;
  // What failed last time comes last, so that it holds up no other.
  const rows = await db.billMail.findMany({
    where: waiting,
    orderBy: [{ changedAt: 'asc' }, { bill: { number: 'asc' } }],
  });
  const note = (billId: string, status: BillMailStatus, error?: unknown) => {
    const problem = error instanceof Error ? error.message.replaceAll('\0', '').slice(0, LONGEST_PROBLEM) : null;
    return db.billMail.updateMany({ where: { billId, ticket }, data: { status, problem, changedAt: new Date() } });
  };
  const failures: unknown[] = [];
  const started = Date.now();
  for await (const bill of filedBills(rows.map(({ billId }) => billId))) {
    const isLate = Date.now() - started > LONGEST_TURN_MS;
    if (isLate && failures.length === 0) return enqueue(db, billMailJob, { ticket });
    if (isLate || failures.length >= FAILURES_IN_A_TURN) break;
    const row = await db.billMail.findFirst({ where: { billId: bill.id, ...waiting } });
    if (!row) continue;
    try {
      await deliver(await letterOf(bill, row.to));
    } catch (error) {
      if (!(error instanceof MailRefused)) failures.push(error);
      await note(bill.id, error instanceof MailRefused ? 'failed' : 'queued', error);
      continue;
    }
    await note(bill.id, settings().smtp ? 'sent' : 'logged');
  }
  if (failures.length > 0) throw failures[0];
}

async function giveUp({ ticket }: { ticket: string }): Promise<void> {
  await db.$executeRaw`
    UPDATE "BillMail" SET "status" = 'failed', "problem" = coalesce("problem", ''), "changedAt" = now()
    WHERE "ticket" = ${ticket} AND "status" = 'queued'`;
}

export const billMailHandler = handle(billMailJob, mailBills, giveUp);
