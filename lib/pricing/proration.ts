import { countDays, daysInMonth, isWholeMonth, splitByMonth, type DayRange } from '@/lib/core/calendar';
import type { Decimal } from '@/lib/core/decimal';
import { asNumber, msg, type Message } from '@/lib/i18n/message';
import type { Decision } from '@/lib/tariff/decision';
import { readingOf } from './item';

/** How many monthly prices a span of days costs, as a fraction of whole numbers. */
export interface Months {
  numerator: number;
  denominator: number;
  steps: Message[];
  notes: Message[];
}

const wholeMonths = (count: number): Months => ({ numerator: count, denominator: 1, steps: [], notes: [] });

export function monthsBilled({ proration }: Decision, range: DayRange, readMonthly: boolean): Months {
  const { clause } = proration;
  const byDay = proration.method === 'all-by-day';
  if (isWholeMonth(range) && (readMonthly || !byDay)) return wholeMonths(1);

  const pieces = byDay ? [] : splitByMonth(range);
  const parts = byDay ? [range] : pieces.filter((piece) => !isWholeMonth(piece));
  const whole = pieces.filter(isWholeMonth).length;
  const months = wholeMonths(whole);
  if (whole > 0) months.steps.push(msg('pricing.proration.whole', { months: whole }));
  for (const part of parts) {
    const days = countDays(part);
    const ofMonth = proration.method === 'days-of-month';
    const [top, bottom] = ofMonth ? [days, daysInMonth(part.from)] : [12 * days, proration.yearDays];
    months.numerator = months.numerator * bottom + top * months.denominator;
    months.denominator *= bottom;
    months.steps.push(
      msg(ofMonth ? 'pricing.proration.ofMonth' : 'pricing.proration.ofYear', { days, of: asNumber(bottom), clause }),
    );
    months.notes = readingOf(proration);
  }
  return months;
}

export function over(months: Months, monthly: Decimal): Decimal {
  const product = months.numerator === 1 ? monthly : monthly.times(months.numerator);
  return months.denominator === 1 ? product : product.div(months.denominator);
}
