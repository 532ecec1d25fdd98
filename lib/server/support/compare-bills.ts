import { z } from 'zod';
import type { Prisma } from '@/generated/prisma/client';
import type { FrozenBill } from '@/lib/billing/frozen';
import { addMonths, joinAdjacent, monthRange, type DayRange } from '@/lib/core/calendar';
import { sum } from '@/lib/core/decimal';
import { idInput } from '@/lib/core/form-input';
import { explainDifference, type Waterfall } from '@/lib/explain/difference';
import type { Side } from '@/lib/explain/side';
import { msg } from '@/lib/i18n/message';
import { LINE_KINDS } from '@/lib/tariff/vocabulary';
import { visible } from '../platform/access';
import { listBills, type BillSummary } from '../billing/list-bills';
import { loadBill, pricingOf, type BillReader, type IssuedBill } from '../billing/load-bill';
import { db } from '../platform/db';
import type { Page } from '../platform/paging';
import { auditView } from './audit-view';

export interface Baseline extends DayRange {
  relation: 'previous' | 'lastYear' | 'corrected';
  id: string;
}

export interface BillComparison {
  /** The usual bills to compare with, where they exist. */
  baselines: Baseline[];
  compared?: { other: IssuedBill; waterfall: Waterfall };
  /** The bill that was asked for is not one that this bill can be compared with. */
  unavailable: boolean;
}

/** The amounts are those that were issued, so the causes add up to what the customer was charged. */
async function sideOf(document: FrozenBill): Promise<Side> {
  const { charges, totals, words } = document;
  const byKind = LINE_KINDS.flatMap((kind) => {
    const amounts = words.en.lines.filter((line) => line.kind === kind).map(({ amount }) => amount);
    return amounts.length > 0 ? [[kind, sum(amounts).toFixed(2)] as const] : [];
  });
  const elsewhere = joinAdjacent((document.inputs.services ?? []).filter(({ imbalance }) => !imbalance));
  const levies = { total: sum(words.en.levies.map(({ amount }) => amount ?? 0)).toFixed(2), elsewhere };
  const bill = {
    total: charges,
    byKind: Object.fromEntries(byKind),
    levies,
    own: words.sk.own,
    vat: { amount: totals.vat },
  };
  return { ...(await pricingOf(document)), bill };
}

/** Only the same customer's: what an agent reads out or copies must not hold anyone else's figures. */
const comparable = (actor: BillReader, { id, customerId }: IssuedBill): Prisma.BillWhereInput => ({
  ...visible.bills(actor),
  customerId,
  cancels: false,
  NOT: { id },
});

async function baselinesOf(actor: BillReader, bill: IssuedBill): Promise<Baseline[]> {
  const standing = { pointId: bill.pointId, correctedBy: null };
  const yearAgo = { from: monthRange(addMonths(bill.from, -12)).from, to: monthRange(addMonths(bill.to, -12)).to };
  const wanted: [Baseline['relation'], Prisma.BillWhereInput][] = [
    ['previous', { ...standing, to: { lt: bill.from } }],
    ['lastYear', { ...standing, from: { lte: yearAgo.to }, to: { gte: yearAgo.from } }],
    ['corrected', { correctedBy: { id: bill.id } }],
  ];
  const baselines = await Promise.all(
    wanted.map(async ([relation, where]) => {
      const row = await db.bill.findFirst({
        where: { AND: [comparable(actor, bill), where] },
        orderBy: { from: 'desc' },
        select: { id: true, from: true, to: true },
      });
      return row ? [{ relation, ...row }] : [];
    }),
  );
  // For a yearly bill, the previous period is last year.
  return baselines.flat().filter(({ id }, index, all) => all.findIndex((other) => other.id === id) === index);
}

/** Why a bill differs from the bill `against`, or else from the first of its usual baselines. */
export async function compareBills(actor: BillReader, bill: IssuedBill, against?: string): Promise<BillComparison> {
  const baselines = await baselinesOf(actor, bill);
  const isAllowed = against && (await db.bill.count({ where: { AND: [comparable(actor, bill), { id: against }] } }));
  const otherId = isAllowed ? against : baselines[0]?.id;
  const unavailable = Boolean(against) && !isAllowed;
  if (!otherId) return { baselines, unavailable };
  const other = await loadBill(actor, otherId);
  await auditView(actor, msg('support.audit.compared', { number: bill.number, other: other.number }), [
    'bill',
    other.id,
  ]);
  const { wholeBill } = explainDifference(await sideOf(other.document), await sideOf(bill.document));
  return { baselines, unavailable, compared: { other, waterfall: wholeBill } };
}

export const otherBillsInput = z.strictObject({
  id: idInput,
  q: z.string().max(200),
  page: z.int().min(1),
});

/** The point's bills, or those of the customer that match `q`, to pick one to compare with. */
export async function listOtherBills(
  actor: BillReader,
  { id, q, page }: z.output<typeof otherBillsInput>,
): Promise<Page<BillSummary>> {
  const { customerId, pointId, document } = await loadBill(actor, id);
  await auditView(actor, msg('support.audit.bills', { name: document.buyer.name }), ['customer', customerId]);
  const bills = await listBills(actor, { customerId, page, ...(q.trim() ? { q } : { pointId }) });
  return { ...bills, rows: bills.rows.filter((bill) => bill.id !== id && bill.kind !== 'cancellation') };
}
