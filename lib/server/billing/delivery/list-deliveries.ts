import type { Prisma } from '@/generated/prisma/client';
import type { DayRange } from '@/lib/core/calendar';
import { found, visible } from '../../platform/access';
import { db } from '../../platform/db';
import type { Staff } from '../../platform/identity/actor';
import { paged, type Page } from '../../platform/paging';
import { settings } from '../../platform/settings';
import { narrowed, select, type Selection } from './selection';

const DELIVERY = {
  id: true,
  number: true,
  point: { select: { name: true } },
  customer: { select: { id: true, name: true, email: true, mailBills: true } },
  mail: { select: { to: true, status: true, problem: true, changedAt: true } },
  handovers: { select: { kind: true, by: true, at: true }, orderBy: { at: 'asc' } },
} as const;

export type Delivery = Prisma.BillGetPayload<{ select: typeof DELIVERY }>;

export interface Deliveries extends DayRange {
  bills: Page<Delivery>;
  /** Of the whole selection, however it is narrowed. `sendable` are the unsent ones that have an address. */
  counts: Record<'all' | 'sent' | 'queued' | 'failed' | 'unsent' | 'sendable' | 'pending', number>;
  hasMailServer: boolean;
}

export async function loadDelivery(actor: Staff, id: string): Promise<Delivery> {
  return found(await db.bill.findFirst({ where: { id, ...visible.bills(actor) }, select: DELIVERY }));
}

export async function listDeliveries(
  actor: Staff,
  { only, ...selection }: Selection,
  page?: string,
): Promise<Deliveries> {
  const { where, from, to } = await select(actor, selection);
  const count = (...filters: Prisma.BillWhereInput[]): Promise<number> => db.bill.count({ where: { AND: filters } });
  const [bills, all, sent, queued, failed, unsent, sendable, pending] = await Promise.all([
    paged(page, (window) =>
      db.bill.findMany({ ...window, where: narrowed(where, only), select: DELIVERY, orderBy: { number: 'desc' } }),
    ),
    count(where),
    count(where, { mail: { status: 'sent' } }),
    count(where, { mail: { status: 'queued' } }),
    count(narrowed(where, 'failed')),
    count(narrowed(where, 'unsent')),
    count(narrowed(where, 'unsent'), { customer: { mailBills: true, email: { not: null } } }),
    count(narrowed(where, 'pending')),
  ]);
  const counts = { all, sent, queued, failed, unsent, sendable, pending };
  return { from, to, bills, counts, hasMailServer: Boolean(settings().smtp) };
}
