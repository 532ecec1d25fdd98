import type { CaseMessageKind, CaseStatus, Prisma } from '@/generated/prisma/client';
import { msg } from '@/lib/i18n/message';
import { visible } from '../platform/access';
import { db } from '../platform/db';
import { paged, type Page } from '../platform/paging';
import { auditView, type Agent } from './audit-view';

export interface CaseSummary {
  id: string;
  subject: string;
  status: CaseStatus;
  updatedAt: Date;
  /** The customer asked it; otherwise an agent opened it. */
  asked: boolean;
  customer: string;
  billNumber?: string;
  latest?: { kind: CaseMessageKind; text: string };
}

/** For a page that audits its own view. Open cases come first, and of those the one that has waited longest. */
export async function findCases(
  actor: Agent,
  where: { status?: CaseStatus; customerId?: string; billId?: string },
  page?: string,
): Promise<Page<CaseSummary>> {
  const order: Prisma.SortOrder = where.status === 'open' ? 'asc' : 'desc';
  const { rows, ...rest } = await paged(page, (window) =>
    db.supportCase.findMany({
      ...window,
      where: { ...where, ...visible.cases(actor) },
      orderBy: [{ status: 'asc' }, { updatedAt: order }, { id: 'asc' }],
      include: {
        customer: { select: { name: true } },
        bill: { select: { number: true } },
        messages: { orderBy: { createdAt: 'desc' }, take: 1, select: { kind: true, text: true } },
      },
    }),
  );
  const summaries = rows.map(({ id, subject, status, updatedAt, organisationId, customer, bill, messages }) => ({
    ...{ id, subject, status, updatedAt, asked: organisationId !== null },
    ...{ customer: customer.name, billNumber: bill?.number, latest: messages[0] },
  }));
  return { ...rest, rows: summaries };
}

export async function listCases(actor: Agent, status: CaseStatus, page?: string): Promise<Page<CaseSummary>> {
  const cases = await findCases(actor, { status }, page);
  const shown = cases.rows.map(({ id }) => id);
  if (shown.length > 0)
    await auditView(actor, msg('support.audit.cases', { count: shown.length }), ['operator', actor.operatorId], {
      shown,
    });
  return cases;
}
