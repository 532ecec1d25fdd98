import { createHash } from 'node:crypto';
import { addDays, type DayRange } from '@/lib/core/calendar';
import type { PricingRequest } from '@/lib/pricing/request';
import { ownPricesSchema, type OwnPrices } from '@/lib/tariff/own-prices';
import { asDecision } from '@/lib/tariff/own-decision';
import { timelineOf, type Published } from '../decisions/published';

export const toOwnPrices = (stored: unknown): OwnPrices[] => ownPricesSchema.array().parse(stored);

const daysOf = ({ decision }: Published): DayRange => ({ from: decision.validFrom, to: decision.validTo });

/** What is left of `entry` beside prices that go before it: its days before them, or else those after. */
function beside(entry: Published, { from, to }: DayRange): Published[] {
  const own = daysOf(entry);
  const cut = (days: object): Published[] => [{ ...entry, decision: { ...entry.decision, ...days } }];
  if (own.to < from || to < own.from) return [entry];
  if (own.from < from) return cut({ validTo: addDays(from, -1) });
  return to < own.to ? cut({ validFrom: addDays(to, 1) }) : [];
}

/** An operator's decisions with a customer's own prices over them, oldest first. Of two own sets, the later wins. */
export function withOwn(published: Published[], prices: OwnPrices[]): Published[] {
  const { ntHours, ntHistory, operatorId = '' } = published[0] ?? {};
  let timeline = published;
  for (const own of prices.toSorted((a, b) => a.validFrom.localeCompare(b.validFrom))) {
    const versionId = createHash('sha256').update(JSON.stringify(own)).digest('base64url');
    const entry = { versionId, operatorId, ntHours, ntHistory, decision: asDecision(own), own };
    timeline = [...timeline.flatMap((other) => beside(other, daysOf(entry))), entry];
  }
  return timeline.toSorted((a, b) => a.decision.validFrom.localeCompare(b.decision.validFrom));
}

/** What a customer's own point is priced under. */
export async function ownTimelineOf(operatorId: string | null, prices: OwnPrices[]): Promise<Published[]> {
  return withOwn(operatorId ? await timelineOf(operatorId) : [], prices);
}

/** A request made from a point's timeline, holding the own prices that it names, as no number would find them. */
export function withOwnPrices<Request extends PricingRequest>(timeline: Published[], request: Request): Request {
  const ownNamed = (name: unknown): OwnPrices | undefined =>
    timeline.find(({ decision }) => decision.number === name)?.own;
  const names = new Set(request.changes?.map(({ decision }) => decision));
  const otherPrices = [...names].flatMap((name) => (name !== request.decision && ownNamed(name)) || []);
  return {
    ...request,
    decision: ownNamed(request.decision) ?? request.decision,
    ...(otherPrices.length > 0 && { otherPrices }),
  };
}
