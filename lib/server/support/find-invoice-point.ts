import { z } from 'zod';
import { dayInput, textInput } from '@/lib/core/input';
import { visible } from '../platform/access';
import { db } from '../platform/db';
import type { Checker } from './prefill-check';

export const invoicePointInput = z.strictObject({ eic: textInput(16), day: dayInput });

/** The point with an invoice's EIC: a customer's own, or for an agent the tenancy that held it on the day. */
export async function findInvoicePoint(
  actor: Checker,
  { eic, day }: z.output<typeof invoicePointInput>,
): Promise<string | null> {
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
