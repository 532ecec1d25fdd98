import type { Prisma } from '@/generated/prisma/client';
import type { BillKind } from '@/lib/billing/frozen';
import type { Totals } from '@/lib/billing/totals';
import type { DayRange } from '@/lib/core/calendar';
import { visible } from '../platform/access';
import { db } from '../platform/db';
import { paged, type Page } from '../platform/paging';
import { matching, searchWords } from '../platform/search-words';
import type { BillReader } from './load-bill';
import { toTotals } from './billed';

export interface BillSummary extends DayRange, Totals {
  id: string;
  number: string;
  kind: BillKind;
  /** A later bill has corrected it. */
  corrected: boolean;
  issuedAt: Date;
  point: { id: string; name: string; eic: string | null };
  customer: { id: string; name: string };
}

export interface BillFilter {
  /** Part of a bill's number, or words of its point or customer. */
  q?: string;
  pointId?: string;
  customerId?: string;
  runId?: string;
  page?: string | number;
}

function searched(q: string | undefined): Prisma.BillWhereInput {
  const [word, ...more] = searchWords(q);
  if (!word) return {};
  const byNumber = more.length === 0 && /^\d+$/.test(word) ? [{ number: { contains: word } }] : [];
  return { OR: [...byNumber, { point: matching(q) }, { customer: matching(q) }] };
}

/** The latest period first; a run's bills in the order of their numbers. */
export async function listBills(actor: BillReader, filter: BillFilter = {}): Promise<Page<BillSummary>> {
  const { q, pointId, customerId, runId } = filter;
  const own = { ...(pointId && { pointId }), ...(customerId && { customerId }), ...(runId && { runId }) };
  const { rows, ...page } = await paged(filter.page, (window) =>
    db.bill.findMany({
      ...window,
      where: { AND: [visible.bills(actor), own, searched(q)] },
      orderBy: runId ? { number: 'asc' } : [{ to: 'desc' }, { number: 'desc' }],
      omit: { document: true },
      include: {
        point: { select: { id: true, name: true, eic: true } },
        customer: { select: { id: true, name: true } },
        correctedBy: { select: { id: true } },
      },
    }),
  );
  const summaries = rows.map((row): BillSummary => {
    const { id, number, from, to, issuedAt, point, customer } = row;
    const kind = row.cancels ? 'cancellation' : row.correction > 0 ? 'correction' : 'bill';
    return {
      id,
      number,
      kind,
      corrected: Boolean(row.correctedBy),
      from,
      to,
      issuedAt,
      point,
      customer,
      ...toTotals(row),
    };
  });
  return { ...page, rows: summaries };
}
