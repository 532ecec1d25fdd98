import type { BillRun, RunItemStatus } from '@/generated/prisma/client';
import type { Blocked } from '@/lib/billing/plan';
import { addTotals, type Totals } from '@/lib/billing/totals';
import type { Locale } from '@/lib/i18n/locale';
import type { Worded } from '@/lib/i18n/message';
import { found, visible } from '../platform/access';
import type { Actor } from '../platform/identity/actor';
import { db } from '../platform/db';
import { paged, type Page, type PageWindow } from '../platform/paging';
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
}

/** A run's points with one outcome: a window of them, or all. */
export async function findRunPoints(
  actor: Actor<'staff'>,
  { runId, status, locale }: { runId: string; status: PointStatus; locale: Locale },
  window?: PageWindow,
): Promise<RunPoint[]> {
  const items = await db.billRunItem.findMany({
    ...window,
    where: { runId, status, run: visible.billRuns(actor) },
    orderBy: [{ point: { searchText: 'asc' } }, { pointId: 'asc' }],
    include: { point: { select: { id: true, name: true, eic: true, customer: { select: { name: true } } } } },
  });
  return items.map(({ point, bills, corrections, reasons, ...item }) => ({
    ...point,
    customer: point.customer.name,
    bills,
    corrections,
    blocked: (reasons as Record<Locale, Worded<Blocked>[]> | null)?.[locale] ?? [],
    ...toTotals(item),
  }));
}
