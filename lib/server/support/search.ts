import type { Prisma } from '@/generated/prisma/client';
import type { DayRange } from '@/lib/core/calendar';
import { msg } from '@/lib/i18n/message';
import { visible } from '../platform/access';
import { db } from '../platform/db';
import { paged, type Page, type PageWindow } from '../platform/paging';
import { BY_NAME, matching, searchWords } from '../platform/search-words';
import { auditView, type Agent } from './audit-view';

export const HIT_KINDS = ['customers', 'points', 'bills'] as const;
export type HitKind = (typeof HIT_KINDS)[number];

export interface BillBrief extends DayRange {
  id: string;
  number: string;
  /** What that document charges. */
  gross: string;
}

export interface Hit {
  id: string;
  name: string;
  /** An IČO or EIC. */
  code: string | null;
  /** What tells it from a namesake. */
  details: string[];
  /** The bill itself, or the latest one of a point or of a customer with one point. */
  bill?: BillBrief;
  /** How many a customer has, where there are several. */
  points?: number;
}

export type Hits = Record<HitKind, Page<Hit>>;

/** Of each kind, while all kinds are listed together. */
const FEW = 5;
const BILL = { id: true, number: true, from: true, to: true, gross: true } as const;
const LATEST_FIRST: Prisma.BillOrderByWithRelationInput[] = [{ from: 'desc' }, { number: 'desc' }];

const toBrief = ({ id, number, from, to, gross }: Prisma.BillGetPayload<{ select: typeof BILL }>): BillBrief => ({
  ...{ id, number, from, to },
  gross: gross.toFixed(2),
});

/** One indexed look-up each: a nested `take` would fetch every bill of every row. */
async function latestBill(actor: Agent, of: Prisma.BillWhereInput): Promise<BillBrief | undefined> {
  const where = { ...of, ...visible.bills(actor) };
  const bill = await db.bill.findFirst({ where, orderBy: LATEST_FIRST, select: BILL });
  return bill ? toBrief(bill) : undefined;
}

async function findCustomers(actor: Agent, q: string, window: PageWindow): Promise<Hit[]> {
  const where = { ...visible.customers(actor), ...matching(q) };
  const rows = await db.customer.findMany({ ...window, where, orderBy: [...BY_NAME] });
  return Promise.all(
    rows.map(async ({ id, name, ico, address }) => {
      const points = await db.networkPoint.count({ where: { customerId: id } });
      const more = points > 1 ? { points } : { bill: await latestBill(actor, { customerId: id }) };
      return { id, name, code: ico, details: [address], ...more };
    }),
  );
}

export async function findPoints(actor: Agent, of: Prisma.NetworkPointWhereInput, window: PageWindow): Promise<Hit[]> {
  const rows = await db.networkPoint.findMany({
    ...window,
    where: { ...of, ...visible.networkPoints(actor) },
    orderBy: [...BY_NAME],
    include: { customer: { select: { name: true } } },
  });
  return Promise.all(
    rows.map(async ({ id, name, eic, address, customer }) => ({
      ...{ id, name, code: eic, details: of.customerId ? [address] : [customer.name, address] },
      bill: await latestBill(actor, { pointId: id }),
    })),
  );
}

/** Some words may be the customer's, as in "bakery warehouse". One must be the point's own, which its index finds. */
function pointsMatching(q: string): Prisma.NetworkPointWhereInput {
  const { AND: words } = matching(q);
  return words.length > 1
    ? { OR: words, AND: words.map((word) => ({ OR: [word, { customer: word }] })) }
    : { AND: words };
}

async function findBills(actor: Agent, q: string, window: PageWindow): Promise<Hit[]> {
  const [digits = '', ...more] = searchWords(q);
  if (more.length > 0 || !/^\d{3,}$/.test(digits)) return [];
  const rows = await db.bill.findMany({
    ...window,
    where: { ...visible.bills(actor), number: { contains: digits } },
    orderBy: { number: 'desc' },
    select: { ...BILL, customer: { select: { name: true } }, point: { select: { name: true } } },
  });
  return rows.map((row) => ({
    ...{ id: row.id, name: row.number, code: null, details: [row.customer.name, row.point.name] },
    bill: toBrief(row),
  }));
}

/** A few customers, points and bills that match `q`, or a page of the one `kind`. */
export async function search(actor: Agent, query: { q: string; kind?: HitKind; page?: string }): Promise<Hits> {
  const { q } = query;
  const finders: Record<HitKind, (window: PageWindow) => Promise<Hit[]>> = {
    customers: (window) => findCustomers(actor, q, window),
    points: (window) => findPoints(actor, pointsMatching(q), window),
    bills: (window) => findBills(actor, q, window),
  };
  const find = async (kind: HitKind): Promise<Page<Hit>> => {
    if (searchWords(q).length === 0 || (query.kind ?? kind) !== kind) return { rows: [], page: 1, hasNext: false };
    if (query.kind) return paged(query.page, finders[kind]);
    const rows = await finders[kind]({ skip: 0, take: FEW + 1 });
    return { rows: rows.slice(0, FEW), page: 1, hasNext: rows.length > FEW };
  };
  const [customers, points, bills] = await Promise.all([find('customers'), find('points'), find('bills')]);
  const shown = [customers, points, bills].flatMap(({ rows }) => rows.map(({ id }) => id));
  if (shown.length > 0)
    await auditView(actor, msg('support.audit.searched', { count: shown.length }), ['operator', actor.operatorId], {
      shown,
    });
  return { customers, points, bills };
}
