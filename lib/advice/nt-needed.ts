import { Decimal } from '@/lib/core/decimal';
import { isRefusal } from '@/lib/core/refusal';
import { asNumber, msg, type Message } from '@/lib/i18n/message';
import { quoteTotal } from '@/lib/pricing/quote';
import type { QuoteRequest } from '@/lib/pricing/request';
import type { Decision } from '@/lib/tariff/decision';
import { withNtShares } from './nt-part';

/** A two-band rate that cannot be ranked until the energy in its own NT hours is known. */
export interface NtNeeded {
  hours: number;
  /** The share of all energy in NT from which it is the cheapest rate; `null` where no share is enough. */
  winsFromPercent: string | null;
}

/** The total is straight in the share, so its two ends give the share at which it meets `toBeat`. */
export function ntNeededBy(
  decision: Decision,
  request: QuoteRequest,
  hours: number,
  toBeat: string,
  others: Decision[] = [],
): NtNeeded | undefined {
  const totalAt = (percent: string): Decimal =>
    quoteTotal(decision, withNtShares(request, { [hours]: percent }), others);
  try {
    const [none, all] = [totalAt('0'), totalAt('100')];
    if (none.lt(toBeat)) return { hours, winsFromPercent: '0' };
    if (all.gte(toBeat)) return { hours, winsFromPercent: null };
    const percent = none.minus(toBeat).times(100).div(none.minus(all));
    return { hours, winsFromPercent: percent.toDP(1, Decimal.ROUND_UP).toFixed() };
  } catch (error) {
    // Then more than the NT part is lacking.
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

export function describeNtNeeded({ hours, winsFromPercent }: NtNeeded): Message {
  return winsFromPercent === null
    ? msg('advice.nt.never')
    : msg('advice.nt.winsFrom', { hours: asNumber(hours), percent: asNumber(winsFromPercent) });
}
