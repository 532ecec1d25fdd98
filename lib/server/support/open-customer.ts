import type { Customer } from '@/generated/prisma/client';
import { msg } from '@/lib/i18n/message';
import { found, visible } from '../platform/access';
import { listBills, type BillSummary } from '../billing/list-bills';
import { db } from '../platform/db';
import { paged, type Page } from '../platform/paging';
import { auditView, type Agent } from './audit-view';
import { findCases, type CaseSummary } from './list-cases';
import { findPoints, type Hit } from './search';

export interface CustomerFile {
  customer: Customer;
  points: Page<Hit>;
  bills: Page<BillSummary>;
  cases: Page<CaseSummary>;
}

export async function openCustomer(
  actor: Agent,
  id: string,
  pages: Partial<Record<'points' | 'bills' | 'cases', string>> = {},
): Promise<CustomerFile> {
  const customer = found(await db.customer.findFirst({ where: { id, ...visible.customers(actor) } }));
  await auditView(actor, msg('support.audit.customer', { name: customer.name }), ['customer', id]);
  const [points, bills, cases] = await Promise.all([
    paged(pages.points, (window) => findPoints(actor, { customerId: id }, window)),
    listBills(actor, { customerId: id, page: pages.bills }),
    findCases(actor, { customerId: id }, pages.cases),
  ]);
  return { customer, points, bills, cases };
}
