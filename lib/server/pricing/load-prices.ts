import type { PriceBook } from '@/lib/advice/compare';
import type { PricingRequest } from '@/lib/pricing/request';
import { decisionChanges } from '@/lib/pricing/timeline';
import type { NtHours } from '@/lib/core/time-window';
import type { Decision } from '@/lib/tariff/decision';
import { leviesOf } from '../decisions/levies';
import { requirePublished, timelineOf } from '../decisions/published';

type Naming = Pick<PricingRequest, 'decision' | 'changes' | 'followDecisions' | 'earlier'>;

export interface Prices<Request> extends Required<PriceBook> {
  decision: Decision;
  /** With the changes that `followDecisions` stands for. */
  request: Request;
  ntHours: NtHours | undefined;
}

/** Each place where a request may name a decision beside its own, with the field. */
function decisionsNamed({ changes = [], earlier = [] }: Naming, at = ''): [string | undefined, string][] {
  return [
    ...changes.map(({ decision }, index): [string | undefined, string] => [decision, `${at}changes.${index}.decision`]),
    ...earlier.flatMap((period, index): [string | undefined, string][] => [
      [period.decision, `earlier.${index}.decision`],
      ...decisionsNamed(period, `earlier.${index}.`),
    ]),
  ];
}

/** The published decisions and levies that a request needs. */
export async function loadPrices<Request extends Naming>(request: Request): Promise<Prices<Request>> {
  const { decision, operatorId, ntHours } = await requirePublished(request.decision);
  const { changes = [], followDecisions } = request;
  const named = new Map<string, Decision>();
  for (const [number, field] of decisionsNamed(request))
    if (number && !named.has(number)) named.set(number, (await requirePublished(number, field)).decision);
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
