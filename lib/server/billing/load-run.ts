import type { BillRun, Prisma, RunItemStatus } from '@/generated/prisma/client';
import type { Blocked } from '@/lib/billing/plan';
import { addTotals, type Totals } from '@/lib/billing/totals';
import type { Locale } from '@/lib/i18n/locale';
import type { Worded } from '@/lib/i18n/message';
import { found, visible } from '../platform/access';
import type { Actor } from '../platform/identity/actor';
import { db } from '../platform/db';
import { paged, type Page, type PageWindow } from '../platform/paging';
import { matchingWithCustomer } from '../platform/search-words';
import { toTotals } from './billed';

export type PointStatus = RunItemStatus;

export interface RunSummary extends BillRun, Totals {
  points: Record<PointStatus | 'all', number>;
  bills: number;
  corrections: number;
}

async function summarise(runs: BillRun[]): Promise<RunSummary[]> {
  const groups = await db.billRunItem.groupBy({
    by: ['runId', 'status'],
    where: { runId: { in: runs.map(({ id }) => id) } },
    _count: true,
    _sum: { bills: true, corrections: true, net: true, vat: true, gross: true },
  });
  return runs.map((run) => {
    const own = groups.filter(({ runId }) => runId === run.id);
    const points = { all: 0, waiting: 0, billed: 0, unchanged: 0, skipped: 0, blocked: 0 };
    const summary = { ...run, points, bills: 0, corrections: 0, ...addTotals(own.map(({ _sum }) => toTotals(_sum))) };
    for (const { status, _count, _sum } of own) {
      points[status] = _count;
      points.all += _count;
      summary.bills += _sum.bills ?? 0;
      summary.corrections += _sum.corrections ?? 0;
    }
    return summary;
  });
}

export async function loadRun(actor: Actor<'staff'>, id: string): Promise<RunSummary> {
  return found((await summarise(await db.billRun.findMany({ where: { id, ...visible.billRuns(actor) } })))[0]);
}

export async function listRuns(actor: Actor<'staff'>, page?: string): Promise<Page<RunSummary>> {
  const runs = await paged(page, (window) =>
    db.billRun.findMany({ ...window, where: visible.billRuns(actor), orderBy: { createdAt: 'desc' } }),
  );
  return { ...runs, rows: await summarise(runs.rows) };
}

export interface RunPoint extends Totals {
  id: string;
  name: string;
  eic: string | null;
  customer: string;
  bills: number;
  corrections: number;
  blocked: Worded<Blocked>[];
  kwh?: string;
  /** From the period before, in percent. */
  change?: string;
}

export const RUN_SORTS = ['point', 'customer', 'kwh', 'change', 'gross'] as const;
export type RunSort = (typeof RUN_SORTS)[number];

interface RunQuery {
  runId: string;
  status: PointStatus;
  locale: Locale;
  /** Words of the point or of its customer. */
  q?: string;
  sort?: RunSort;
  descending?: boolean;
}

function orderOf({ sort = 'point', descending }: RunQuery): Prisma.BillRunItemOrderByWithRelationInput {
  const way = descending ? 'desc' : 'asc';
  if (sort === 'point') return { point: { searchText: way } };
  if (sort === 'customer') return { point: { customer: { searchText: way } } };
  return sort === 'gross' ? { gross: way } : { [sort]: { sort: way, nulls: 'last' } };
}

/** A run's points with one outcome: a window of them, or all. */
export async function findRunPoints(actor: Actor<'staff'>, query: RunQuery, window?: PageWindow): Promise<RunPoint[]> {
  const { runId, status, locale, q } = query;
  const items = await db.billRunItem.findMany({
    ...window,
    where: { runId, status, run: visible.billRuns(actor), point: matchingWithCustomer(q) },
    orderBy: [orderOf(query), { pointId: 'asc' }],
    include: { point: { select: { id: true, name: true, eic: true, customer: { select: { name: true } } } } },
  });
  return items.map(({ point, bills, corrections, reasons, kwh, change, ...item }) => ({
    ...point,
    kwh: kwh?.toFixed(),
    change: change?.toFixed(),
    customer: point.customer.name,
    bills,
    corrections,
    blocked: (reasons as Record<Locale, Worded<Blocked>[]> | null)?.[locale] ?? [],
    ...toTotals(item),
  }));
}
