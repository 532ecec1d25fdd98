import { covers } from '@/lib/core/calendar';
import type { Message } from '@/lib/i18n/message';
import type { PricingRequest } from './request';
import { beyondConnection, carryingWarnings, type Limits } from '@/lib/readings/carrying';

/** Says where the breaker or MRK could not have carried the usage. A period in which they change is not judged. */
export function connectionWarnings({ point, usage, changes = [] }: PricingRequest): Message[] {
  const resized = changes.filter(({ breaker, mrkKw }) => breaker ?? mrkKw).sort((a, b) => a.from.localeCompare(b.from));
  return carryingWarnings(
    beyondConnection(usage, (period) => {
      if (resized.some(({ from }) => from !== period.from && covers(period, { from, to: from }))) return undefined;
      const { breaker, mrkKw }: Limits = resized.findLast(({ from }) => from <= period.from) ?? point;
      return { breaker, mrkKw };
    }),
  );
}
