import type { CaseMessageKind, CaseStatus, Prisma } from '@/generated/prisma/client';
import { isLocale, type Locale } from '@/lib/i18n/locale';
import { msg } from '@/lib/i18n/message';
import { found, visible } from '../platform/access';
import type { Actor } from '../platform/identity/actor';
import { db } from '../platform/db';
import { paged, type Page } from '../platform/paging';
import { auditView, type Agent } from './audit-view';

export interface CaseEntry {
  id: string;
  kind: CaseMessageKind;
  text: string;
  createdAt: Date;
  author?: string;
}

export interface Thread {
  id: string;
  subject: string;
  status: CaseStatus;
  entries: CaseEntry[];
}

export interface Question extends Thread {
  /** Absent once the point's link, and with it the bill, is gone. */
  bill?: { id: string; number: string };
}

export interface CaseFile extends Thread {
  customer: { id: string; name: string };
  billId: string | null;
  line: number | null;
  canAnswer: boolean;
  /** That of whoever asked last. */
  locale?: Locale;
}

export const WITH_LINK = {
  bill: {
    select: { id: true, number: true, point: { select: { privatePoint: { select: { organisationId: true } } } } },
  },
} as const;

type LinkedCase = Prisma.SupportCaseGetPayload<{ include: typeof WITH_LINK }>;

/** An answer speaks of the bill, so it goes only to an account that may still see that bill. */
export const isStillLinked = ({ organisationId, bill }: LinkedCase): boolean =>
  organisationId !== null && bill?.point.privatePoint?.organisationId === organisationId;

const MESSAGES = {
  orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
  include: { author: { select: { name: true, locale: true } } },
} satisfies Prisma.SupportCase$messagesArgs;

function toEntry({ id, kind, text, createdAt, author }: Prisma.CaseMessageGetPayload<typeof MESSAGES>): CaseEntry {
  return { id, kind, text, createdAt, author: author?.name };
}

export async function readCase(actor: Agent, id: string): Promise<CaseFile> {
  const row = found(
    await db.supportCase.findFirst({
      where: { id, ...visible.cases(actor) },
      include: { ...WITH_LINK, customer: { select: { id: true, name: true } }, messages: MESSAGES },
    }),
  );
  const { subject, status, customer, billId, line, messages } = row;
  await auditView(actor, msg('support.audit.case', { name: customer.name }), ['case', id]);
  const locale = messages.findLast(({ kind }) => kind === 'question')?.author?.locale;
  return {
    ...{ id, subject, status, customer, billId, line },
    entries: messages.map(toEntry),
    canAnswer: isStillLinked(row),
    locale: isLocale(locale) ? locale : undefined,
  };
}

/** An organisation's questions and their answers, newest first. Notes are not even read. */
export async function listQuestions(
  actor: Actor<'customer'>,
  { billId, page }: { billId?: string; page?: string } = {},
): Promise<Page<Question>> {
  const { rows, ...rest } = await paged(page, (window) =>
    db.supportCase.findMany({
      ...window,
      where: { ...visible.cases(actor), ...(billId && { billId }) },
      orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
      include: { ...WITH_LINK, messages: { ...MESSAGES, where: { kind: { not: 'note' } } } },
    }),
  );
  const questions = rows.map((row) => ({
    ...{ id: row.id, subject: row.subject, status: row.status, entries: row.messages.map(toEntry) },
    bill: row.bill && isStillLinked(row) ? { id: row.bill.id, number: row.bill.number } : undefined,
  }));
  return { ...rest, rows: questions };
}
