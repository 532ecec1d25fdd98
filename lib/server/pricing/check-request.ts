import type { z } from 'zod';
import type { checkRequestSchema, InvoiceCheck } from '@/lib/explain/check-invoice';
import { listPublished } from '../decisions/published';
import { calculate } from './calculate';
import { loadPrices } from './load-prices';

export async function checkRequest({
  invoice,
  levyDays,
  ...given
}: z.output<typeof checkRequestSchema>): Promise<InvoiceCheck> {
  const { levies, ...setting } = await loadPrices(given);
  const known = (await listPublished()).map(({ decision }) => decision);
  return calculate('checkInvoice', { ...setting, levyDays }, invoice, levies, known);
}
