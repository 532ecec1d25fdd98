import { z } from 'zod';
import type { Prisma } from '@/generated/prisma/client';
import { periodOfRun } from '@/lib/billing/billable';
import { addDays, type Day, type DayRange } from '@/lib/core/calendar';
import { idInput } from '@/lib/core/form-input';
import { complain, dayInput, parseInput } from '@/lib/core/input';
import { refuse } from '@/lib/core/refusal';
import { asDay, msg } from '@/lib/i18n/message';
import { instantAt } from '@/lib/readings/clock';
import { found, visible } from '../../platform/access';
import type { Subject } from '../../platform/audit';
import { db } from '../../platform/db';
import type { Staff } from '../../platform/identity/actor';

/** A plain ZIP holds 65,535 files, and a bill has two. */
export const MOST_BILLS = 30_000;

export const NARROWINGS = ['unsent', 'failed', 'pending'] as const;

const NARROWED: Record<(typeof NARROWINGS)[number], Prisma.BillWhereInput> = {
  unsent: { OR: [{ mail: null }, { mail: { status: { in: ['failed', 'logged'] } } }] },
  failed: { mail: { status: { not: 'sent' }, problem: { not: null } } },
  pending: { handovers: { none: { kind: 'zip' } } },
};

/** A run's bills, or those of some days across runs. */
export const selectionInput = z
  .strictObject({
    run: idInput.optional(),
    from: dayInput.optional(),
    to: dayInput.optional(),
    /** Which of a bill's dates must lie on those days. By default the day of issue. */
    by: z.enum(['issued', 'supplied']).optional(),
    only: z.enum(NARROWINGS).optional(),
  })
  .superRefine(({ run, from, to }, context) => {
    if (run) return;
    if (!from || !to) complain(context, msg('input.required'), [from ? 'to' : 'from']);
    else if (to < from) complain(context, msg('input.endBeforeStart', { from: asDay(from), to: asDay(to) }), ['to']);
  });
export type Selection = z.output<typeof selectionInput>;

export function selectionIn(query: Record<string, string | undefined>): Selection {
  const given = Object.keys(selectionInput.shape).flatMap((name) => (query[name] ? [[name, query[name]]] : []));
  return parseInput(selectionInput, Object.fromEntries(given));
}

export interface Selected extends DayRange {
  where: Prisma.BillWhereInput;
  /** For a file's name. */
  label: string;
  subject: Subject;
}

const midnight = (day: Day): Date => new Date(instantAt(Date.parse(day), 'local'));

export const narrowed = (where: Prisma.BillWhereInput, only: Selection['only']): Prisma.BillWhereInput =>
  only ? { AND: [where, NARROWED[only]] } : where;

export async function select(actor: Staff, { run: id, from = '', to = '', by, only }: Selection): Promise<Selected> {
  const among = (where: Prisma.BillWhereInput) => narrowed({ ...visible.bills(actor), ...where }, only);
  if (!id) {
    const issued = { issuedAt: { gte: midnight(from), lt: midnight(addDays(to, 1)) } };
    const where = among(by === 'supplied' ? { to: { gte: from, lte: to } } : issued);
    return { from, to, where, label: `${from}_${to}`, subject: ['operator', actor.operatorId] };
  }
  const run = found(await db.billRun.findFirst({ where: { id, ...visible.billRuns(actor) } }));
  if (run.preview || !run.finishedAt) refuse(msg('billing.refusal.unfinished'), undefined, 409);
  return { from: run.from, to: run.to, where: among({ runId: id }), label: periodOfRun(run), subject: ['billRun', id] };
}

/** In the order of their numbers. Bills issued from now on are not among them. */
export async function idsOf({ where }: Pick<Selected, 'where'>): Promise<string[]> {
  const rows = await db.bill.findMany({
    where,
    select: { id: true },
    orderBy: { number: 'asc' },
    take: MOST_BILLS + 1,
  });
  if (rows.length > MOST_BILLS) refuse(msg('billing.invoice.delivery.tooMany', { limit: MOST_BILLS }), 'to');
  return rows.map(({ id }) => id);
}
