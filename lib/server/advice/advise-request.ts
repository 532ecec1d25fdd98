import { advise } from '@/lib/advice/advise';
import type { AdviceRequest } from '@/lib/advice/request';
import type { Advice } from '@/lib/advice/result';
import { loadPrices } from '../pricing/load-prices';
import { today } from '../platform/today';

export async function adviseRequest(asked: AdviceRequest): Promise<Advice> {
  const { decision, request, others } = await loadPrices(asked);
  return advise(decision, request, today(), others);
}
