import { z } from 'zod';
import { isRefusal, Refusal } from '@/lib/core/refusal';
import type { Difference } from '@/lib/explain/difference';
import type { Side } from '@/lib/explain/side';
import { quoteRequestSchema, type QuoteRequest } from '@/lib/pricing/request';
import { calculate } from './calculate';
import { loadPrices } from './load-prices';

export const explainRequestSchema = z.strictObject({ before: quoteRequestSchema, after: quoteRequestSchema });

async function priceSide(name: string, given: QuoteRequest): Promise<Side> {
  try {
    const prices = await loadPrices(given);
    const { decision, others, request } = prices;
    return { decision, others, request, bill: await calculate('wholeBill', prices) };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    throw new Refusal(
      error.problems.map(({ field, message }) => ({ field: field ? `${name}.${field}` : name, message })),
      error.status,
    );
  }
}

export async function explainRequests({ before, after }: z.output<typeof explainRequestSchema>): Promise<Difference> {
  return calculate('explainDifference', await priceSide('before', before), await priceSide('after', after));
}
