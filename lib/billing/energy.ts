import { covers, type DayRange } from '@/lib/core/calendar';
import { ZERO, type Decimal } from '@/lib/core/decimal';
import type { Message } from '@/lib/i18n/message';
import { measurePart, measureWhole } from '@/lib/pricing/measure';
import type { QuoteRequest } from '@/lib/pricing/request';
import type { QuotePeriod } from '@/lib/pricing/result';

export interface Metered {
  request: QuoteRequest;
  /** The daily NT hours of the point's rate on these days, if it has two bands. */
  ntHoursOf(days: DayRange): number | undefined;
}

export interface Energy {
  kwh: Decimal;
  nt?: Decimal;
  /** How a part of the period got its share. */
  steps: Message[];
}

/** The energy of some of a period's days as distribution is billed, with a transformer's losses. */
export function energyOf({ request, ntHoursOf }: Metered, period: QuotePeriod, days: DayRange): Energy | undefined {
  const usage = request.usage.find(({ from }) => from === period.from);
  if (!usage?.kwh || period.kwh === null) return undefined;
  const measure = covers(days, usage) ? measureWhole(usage) : measurePart(usage, days, request.changes ?? []);
  const raised = (kwh: Decimal): Decimal => (kwh.isZero() ? kwh : kwh.times(period.kwh ?? 0).div(usage.kwh ?? 0));
  // No rate has zero NT hours, so without a two-band rate only an NT register answers.
  const nt = measure.nt(ntHoursOf(days) ?? 0);
  return { kwh: raised(measure.kwh ?? ZERO), nt: nt && raised(nt), steps: measure.steps };
}
