import { isDeepStrictEqual } from 'node:util';
import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import type { PricingRequest } from '@/lib/pricing/request';
import { decisionChanges } from '@/lib/pricing/timeline';
import type { Decision } from '@/lib/tariff/decision';
import { asDecision } from '@/lib/tariff/own-decision';
import { leviesToCompare } from '../decisions/levies';
import { requirePublished, timelineOf } from '../decisions/published';
import { ownLevies, refuseHeavy } from './own-prices';
import type { Prices } from './prices';

type Naming = Pick<PricingRequest, 'decision' | 'otherPrices' | 'changes' | 'followDecisions' | 'earlier'>;

type Named = [prices: Naming['decision'] | undefined, field: string];

/** Each place where a request may name a decision beside its own, with the field. */
function decisionsNamed({ changes = [], earlier = [] }: Naming, at = ''): Named[] {
  return [
    ...changes.map(({ decision }, index): Named => [decision, `${at}changes.${index}.decision`]),
    ...earlier.flatMap((period, index): Named[] => [
      [period.decision, `earlier.${index}.decision`],
      ...decisionsNamed(period, `earlier.${index}.`),
    ]),
  ];
}

type Base = Omit<Prices<never>, 'request' | 'others'> & { inForce: Decision[] };

async function baseOf({ decision: given, otherPrices = [], followDecisions }: Naming): Promise<Base> {
  if (typeof given !== 'string') {
    const all = [given, ...otherPrices];
    const inForce = followDecisions ? all.map(asDecision) : [];
    return { decision: asDecision(given), levies: ownLevies(all), ntHours: undefined, inForce };
  }
  const { decision, operatorId, ntHours } = await requirePublished(given);
  return {
    decision,
    levies: [...otherPrices.flatMap(({ levies = [] }) => levies), ...(await leviesToCompare(operatorId))],
    ntHours,
    inForce: followDecisions ? (await timelineOf(operatorId)).map((published) => published.decision) : [],
  };
}

/** What a request is priced by, before its usage is known. Own prices are used for this request alone. */
export async function loadNamed<Request extends Naming>(request: Request): Promise<Prices<Request>> {
  const { decision, inForce, ...base } = await baseOf(request);
  const { changes = [], otherPrices = [] } = request;
  const named = new Map([[decision.number, decision]]);
  const beside = otherPrices.map((prices, index): Named => [prices, `otherPrices.${index}`]);
  for (const [prices, field] of [...beside, ...decisionsNamed(request)]) {
    if (typeof prices === 'object') {
      const own = asDecision(prices);
      if (!isDeepStrictEqual(own, named.get(own.number) ?? own)) refuse(msg('ownPrices.refusal.twice'), field);
      named.set(own.number, own);
    } else if (prices && !named.has(prices)) named.set(prices, (await requirePublished(prices, field)).decision);
  }
  const followed = decisionChanges(inForce, decision);
  return {
    ...base,
    decision,
    others: [...named.values(), ...inForce],
    request: followed.length > 0 ? { ...request, changes: [...changes, ...followed], followDecisions: false } : request,
  };
}

/** Published decisions are within the limits of a request by themselves; own prices are measured against it. */
export function withinLimits<Loaded extends Prices<PricingRequest>>(prices: Loaded): Loaded {
  if (typeof prices.request.decision !== 'string') refuseHeavy(prices.decision, prices.request);
  return prices;
}

/** The decisions and levies that a request names or holds. */
export async function loadPrices<Request extends PricingRequest>(request: Request): Promise<Prices<Request>> {
  return withinLimits(await loadNamed(request));
}
