import { z } from 'zod';
import { dayInput, textInput } from '@/lib/core/input';
import { LONGEST_NAME } from '@/lib/explain/check/invoice';
import { visible } from '../platform/access';
import { db } from '../platform/db';
import type { Checker } from './prefill-check';

export const invoicePointInput = z.strictObject({
  eic: textInput(16).nullable(),
  day: dayInput,
  /** The invoice's own, and its seller's IČO. */
  number: z.string().max(LONGEST_NAME).nullish(),
  ico: textInput(8).nullish(),
});
type Sought = z.output<typeof invoicePointInput>;

/** A point needs no EIC, so a bill that was issued here is known by its number. */
async function billedPoint(actor: Checker, { number, ico }: Sought): Promise<string | undefined> {
  if (!number || !ico || !/^\d+$/.test(number)) return undefined;
  const bill = await db.bill.findFirst({
    where: { AND: [visible.bills(actor), { number, operator: { ico } }] },
    select: { pointId: true },
  });
  if (!bill || actor.role === 'support') return bill?.pointId;
  const where = { ...visible.privatePoints(actor), networkPointId: bill.pointId };
  return (await db.privatePoint.findFirst({ where, select: { id: true } }))?.id;
}

/** An invoice's point: a customer's own, or for an agent the tenancy that held it on the day. */
export async function findInvoicePoint(actor: Checker, sought: Sought): Promise<string | null> {
  const { eic, day } = sought;
  const billed = await billedPoint(actor, sought);
  if (billed || !eic) return billed ?? null;
  const found =
    actor.role === 'customer'
      ? await db.privatePoint.findMany({
          where: { ...visible.privatePoints(actor), OR: [{ eic }, { networkPoint: { eic } }] },
          select: { id: true },
        })
      : await db.networkPoint.findMany({
          where: {
            ...visible.networkPoints(actor),
            eic,
            AND: [
              { OR: [{ since: null }, { since: { lte: day } }] },
              { OR: [{ endedOn: null }, { endedOn: { gte: day } }] },
            ],
          },
          select: { id: true },
        });
  return (found.length === 1 && found[0]?.id) || null;
}
