import type { PriceBook } from '@/lib/advice/compare';
import type { PricingRequest } from '@/lib/pricing/request';
import { decisionChanges } from '@/lib/pricing/timeline';
import type { NtHours } from '@/lib/readings/time-window';
import type { Decision } from '@/lib/tariff/decision';
import { leviesOf } from '../tariffs/levies';
import { requirePublished, timelineOf } from '../tariffs/published';

type Naming = Pick<PricingRequest, 'decision' | 'changes' | 'followDecisions'>;

export interface Prices<Request> extends Required<PriceBook> {
  decision: Decision;
  /** With the changes that `followDecisions` stands for. */
  request: Request;
  ntHours: NtHours | undefined;
}

/** The published decisions and levies that a request needs. */
export async function loadPrices<Request extends Naming>(request: Request): Promise<Prices<Request>> {
  const { decision, operatorId, ntHours } = await requirePublished(request.decision);
  const { changes = [], followDecisions } = request;
  const named = new Map<string, Decision>();
  for (const [index, change] of changes.entries())
    if (change.decision && !named.has(change.decision))
      named.set(change.decision, (await requirePublished(change.decision, `changes.${index}.decision`)).decision);
  const inForce = followDecisions ? (await timelineOf(operatorId)).map((published) => published.decision) : [];
  const followed = decisionChanges(inForce, decision);
  return {
    decision,
    others: [...named.values(), ...inForce],
    levies: await leviesOf(operatorId),
    request: followed.length > 0 ? { ...request, changes: [...changes, ...followed], followDecisions: false } : request,
    ntHours,
  };
}
