import { filedBills, ublFile } from '@/lib/server/billing/bill-files';
import { db } from '@/lib/server/platform/db';
import { loadCast } from './cast';

/** An e-invoice for the invoice check: the workshop's bill that a corrected reading has since shown to be too high. */
export async function wrongInvoice(): Promise<Uint8Array> {
  const { points } = await loadCast();
  const { id } = await db.bill.findFirstOrThrow({
    where: { pointId: points.workshop.networkPointId, correctsId: null, correctedBy: { isNot: null } },
    orderBy: { number: 'asc' },
  });
  for await (const bill of filedBills([id])) return ublFile(bill, 'sk').bytes;
  throw new Error(`The demo's bill ${id} cannot be read`);
}
