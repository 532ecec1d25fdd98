import type { AdviceRequest } from '@/lib/advice/request';
import type { Advice } from '@/lib/advice/result';
import { calculate } from '../pricing/calculate';
import { loadPrices } from '../pricing/load-prices';
import { today } from '../platform/today';

export async function adviseRequest(asked: AdviceRequest): Promise<Advice> {
  return calculate('adviceOn', { ...(await loadPrices(asked)), notes: [] }, today());
}
