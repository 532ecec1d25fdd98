import type { FrozenBill, ShownBill } from '@/lib/billing/frozen';
import type { DayRange } from '@/lib/core/calendar';
import type { QuoteRequest } from '@/lib/pricing/request';
import type { Decision } from '@/lib/tariff/decision';
import type { Levy } from '@/lib/tariff/levy';
import { found, visible } from '../platform/access';
import type { Actor } from '../platform/identity/actor';
import { db } from '../platform/db';
import { publishedDocument } from '../decisions/published';

export type BillReader = Actor<'customer' | 'staff' | 'support'>;

export interface IssuedBill extends ShownBill, DayRange {
  id: string;
  number: string;
  operatorId: string;
  customerId: string;
  pointId: string;
  runId: string | null;
}

/** It reads the bill's own row alone, so nothing that has changed since can change what it shows. */
export async function loadBill(actor: BillReader, id: string): Promise<IssuedBill> {
  const { document, ...bill } = found(
    await db.bill.findFirst({
      where: { id, ...visible.bills(actor) },
      select: {
        id: true,
        number: true,
        operatorId: true,
        customerId: true,
        pointId: true,
        runId: true,
        from: true,
        to: true,
        document: true,
        correctedBy: { select: { id: true, number: true } },
      },
    }),
  );
  return { ...bill, document: document as unknown as FrozenBill };
}

export interface BillPricing {
  decision: Decision;
  others: Decision[];
  levies: Levy[];
  request: QuoteRequest;
}

/** What `quote` and `addLevies` need to give the bill's `totals` again, with the decisions' versions of that time. */
export async function pricingOf({ inputs: { request, decisions, levies } }: FrozenBill): Promise<BillPricing> {
  const others = await Promise.all(
    decisions.map(async ({ versionId, from, to, fromDelivery }) => ({
      ...(await publishedDocument(versionId)),
      validFrom: from,
      validTo: to,
      fromDelivery,
    })),
  );
  return { decision: found(others.find(({ number }) => number === request.decision)), others, levies, request };
}
