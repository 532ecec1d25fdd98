import { z } from 'zod';
import { isRefusal, Refusal } from '@/lib/core/refusal';
import { explainDifference, type Difference } from '@/lib/explain/difference';
import type { Side } from '@/lib/explain/side';
import { addLevies } from '@/lib/pricing/levies';
import { quote } from '@/lib/pricing/quote';
import { quoteRequestSchema, type QuoteRequest } from '@/lib/pricing/request';
import { loadPrices } from './load-prices';

export const explainRequestSchema = z.strictObject({ before: quoteRequestSchema, after: quoteRequestSchema });

async function priceSide(name: string, given: QuoteRequest): Promise<Side> {
  try {
    const { decision, others, levies, request } = await loadPrices(given);
    return { decision, others, request, bill: addLevies(quote(decision, request, others), request, levies) };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    throw new Refusal(
      error.problems.map(({ field, message }) => ({ field: field ? `${name}.${field}` : name, message })),
      error.status,
    );
  }
}

export async function explainRequests({ before, after }: z.output<typeof explainRequestSchema>): Promise<Difference> {
  return explainDifference(await priceSide('before', before), await priceSide('after', after));
}
