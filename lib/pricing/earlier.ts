import { overlap, type DayRange } from '@/lib/core/calendar';
import { refuse } from '@/lib/core/refusal';
import { asDay, msg } from '@/lib/i18n/message';
import { nameOf } from '@/lib/i18n/own-name';
import type { Decision } from '@/lib/tariff/decision';
import { pricePeriods, type PricedPeriod } from './price-periods';
import type { QuoteRequest } from './request';

/** The periods billed before the request's own, as they were priced then. */
export function priceEarlier(decision: Decision, request: QuoteRequest, others: Decision[]): PricedPeriod[] {
  const known = [decision, ...others];
  const taken: DayRange[] = [...request.usage];
  return (request.earlier ?? []).flatMap((earlier, index) => {
    const usageField = `earlier.${index}.usage`;
    const twice = taken.find((days) => earlier.usage.some((period) => overlap(period, days)));
    if (twice) refuse(msg('pricing.refusal.overlap', { from: asDay(twice.from), to: asDay(twice.to) }), usageField);
    taken.push(...earlier.usage);
    const name = nameOf(earlier.decision);
    const own =
      known.find(({ number }) => number === name) ??
      refuse(msg('pricing.refusal.unknownDecision', { decision: name }), `earlier.${index}.decision`);
    return pricePeriods(own, earlier, { others: known, note: () => {}, usageField });
  });
}
