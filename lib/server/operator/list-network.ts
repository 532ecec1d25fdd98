import type { Customer, NetworkPoint } from '@/generated/prisma/client';
import { contractOn, type Contract } from '@/lib/points/contracts';
import { visible } from '../platform/access';
import { db } from '../platform/db';
import type { Staff } from '../platform/identity/actor';
import { paged, type Page } from '../platform/paging';
import { BY_NAME, matching } from '../platform/search-words';
import { toHistory } from '../points/contracts';
import { today } from '../platform/today';

interface ListQuery {
  q?: string;
  page?: string;
}

export interface ListedCustomer extends Pick<Customer, 'id' | 'name' | 'ico' | 'address' | 'email'> {
  points: number;
}

export interface ListedPoint extends Pick<NetworkPoint, 'id' | 'name' | 'eic' | 'address' | 'endedOn'> {
  customer: { id: string; name: string };
  /** Today's, or the first where supply has yet to start. */
  contract: Contract | undefined;
  linked: boolean;
  /** The number of its latest meter. */
  meter?: string | null;
}

/** A page's ids are found first: the index alone gives them, so rows that a search passes over are never read. */
const IDS = { select: { id: true }, orderBy: [...BY_NAME] };
const among = (rows: { id: string }[]): { in: string[] } => ({ in: rows.map(({ id }) => id) });

export function listCustomers(actor: Staff, { q, page }: ListQuery): Promise<Page<ListedCustomer>> {
  return paged(page, async (window) => {
    const where = { ...visible.customers(actor), ...matching(q) };
    const rows = await db.customer.findMany({
      where: { id: among(await db.customer.findMany({ ...window, ...IDS, where })) },
      orderBy: [...BY_NAME],
      select: { id: true, name: true, ico: true, address: true, email: true },
    });
    // Prisma's own `_count` would count the points of every customer, not only of this page.
    const counts = await db.networkPoint.groupBy({
      by: 'customerId',
      where: { customerId: among(rows) },
      _count: true,
    });
    return rows.map((row) => ({ ...row, points: counts.find(({ customerId }) => customerId === row.id)?._count ?? 0 }));
  });
}

export function listPoints(
  actor: Staff,
  { q, page, customerId }: ListQuery & { customerId?: string },
): Promise<Page<ListedPoint>> {
  return paged(page, async (window) => {
    const where = { ...visible.networkPoints(actor), ...matching(q), ...(customerId && { customerId }) };
    const rows = await db.networkPoint.findMany({
      where: { id: among(await db.networkPoint.findMany({ ...window, ...IDS, where })) },
      orderBy: [...BY_NAME],
      include: { customer: { select: { id: true, name: true } }, privatePoint: { select: { id: true } } },
    });
    const contracts = await db.contract.findMany({ where: { pointId: among(rows) } });
    const places = rows.map(({ id, placeId }) => ({ id: placeId ?? id }));
    const meters = await db.meter.findMany({ where: { pointId: among(places) }, orderBy: { from: 'desc' } });
    return rows.map(({ id, placeId, name, eic, address, endedOn, customer, privatePoint }) => {
      const meter = meters.find(({ pointId }) => pointId === (placeId ?? id))?.number;
      const history = toHistory(contracts.filter(({ pointId }) => pointId === id));
      const contract = contractOn(history, today()) ?? history[0];
      return { id, name, eic, address, endedOn, customer, contract, meter, linked: Boolean(privatePoint) };
    });
  });
}

/** All of them, to choose one from. */
export function nameCustomers(actor: Staff): Promise<Pick<Customer, 'id' | 'name' | 'ico'>[]> {
  return db.customer.findMany({
    where: visible.customers(actor),
    orderBy: [...BY_NAME],
    select: { id: true, name: true, ico: true },
  });
}
