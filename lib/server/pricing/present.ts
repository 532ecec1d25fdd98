import { advise } from '@/lib/advice/advise';
import { compare } from '@/lib/advice/compare';
import type { AdviceRequest } from '@/lib/advice/request';
import type { Advice } from '@/lib/advice/result';
import type { Day } from '@/lib/core/calendar';
import type { Locale } from '@/lib/i18n/locale';
import type { Worded } from '@/lib/i18n/message';
import { carriedNumber, isOwn } from '@/lib/i18n/own-name';
import { worded } from '@/lib/i18n/say';
import { connectionWarnings } from '@/lib/pricing/connection-warnings';
import { addLevies } from '@/lib/pricing/levies';
import { quote } from '@/lib/pricing/quote';
import type { PricingRequest, QuoteRequest } from '@/lib/pricing/request';
import type { Line, QuotePeriod, WholeBill } from '@/lib/pricing/result';
import type { Prices, Received } from './prices';

type ExplainedPeriod = Omit<QuotePeriod, 'lines'> & { lines: (Worded<Line> & { explanation: string })[] };

/** A line under own prices says so, and cites the number that its document carries, if it has one. */
function cited({ source }: Pick<Line, 'source'>): Line['source'] & { own?: true } {
  if (!isOwn(source.decision)) return source;
  return { ...source, decision: carriedNumber(source.decision) ?? source.decision, own: true };
}

/** Periods as the API gives them: each line also has its steps and notes as one text. */
function explainedPeriods(periods: Worded<QuotePeriod>[]): ExplainedPeriod[] {
  return periods.map((period) => ({
    ...period,
    lines: period.lines.map((line) => {
      const working = `${line.steps.join(' ')}.`;
      return { ...line, source: cited(line), explanation: [working, ...line.notes].join(' ') };
    }),
  }));
}

/** An answer can hold thousands of lines, which cross from a worker far more cheaply as bytes. */
const toJson = (answer: object): Uint8Array => Buffer.from(JSON.stringify(answer));

export function wholeBill({ decision, request, others, levies }: Prices<QuoteRequest>): WholeBill {
  return addLevies(quote(decision, request, others), request, levies);
}

/** What `/api/v1/quote` answers. */
export function quoteJson(received: Received<QuoteRequest>, locale: Locale): Uint8Array {
  const bill = worded(locale, wholeBill(received));
  return toJson({
    ...bill,
    periods: explainedPeriods(bill.periods),
    notes: worded(locale, [...connectionWarnings(received.request), ...bill.notes, ...received.notes]),
  });
}

/** What `/api/v1/compare` answers. */
export function comparisonJson(
  { request, decision, notes, ...book }: Received<PricingRequest>,
  locale: Locale,
): Uint8Array {
  const comparison = worded(locale, compare(decision, request, book));
  const options = comparison.options.map((option) => ({
    ...option,
    name: option.name[locale],
    periods: explainedPeriods(option.periods),
  }));
  return toJson({
    ...comparison,
    options,
    best: comparison.best && options[0],
    notes: worded(locale, [...connectionWarnings(request), ...comparison.notes, ...notes]),
  });
}

export function adviceOn({ decision, request, others, notes }: Received<AdviceRequest>, today: Day): Advice {
  const advice = advise(decision, request, today, others);
  return { ...advice, notes: [...advice.notes, ...notes] };
}

/** What `/api/v1/advice` answers. */
export function adviceJson(received: Received<AdviceRequest>, today: Day, locale: Locale): Uint8Array {
  return toJson(worded(locale, adviceOn(received, today)));
}
