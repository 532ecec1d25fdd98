import type { Locale } from '@/lib/i18n/locale';
import type { Worded } from '@/lib/i18n/message';
import { carriedNumber, isOwn } from '@/lib/i18n/own-name';
import { worded } from '@/lib/i18n/say';
import type { Line, QuotePeriod } from '@/lib/pricing/result';

type ExplainedPeriod = Omit<QuotePeriod, 'lines'> & { lines: (Worded<Line> & { explanation: string })[] };

/** A line under own prices says so, and cites the number that its document carries, if it has one. */
function cited({ source }: Pick<Line, 'source'>): Line['source'] & { own?: true } {
  if (!isOwn(source.decision)) return source;
  return { ...source, decision: carriedNumber(source.decision) ?? source.decision, own: true };
}

/** Periods as the API gives them: each line also has its steps and notes as one text. */
export function explainedPeriods(locale: Locale, periods: QuotePeriod[]): ExplainedPeriod[] {
  return worded(locale, periods).map((period) => ({
    ...period,
    lines: period.lines.map((line) => {
      const working = `${line.steps.join(' ')}.`;
      return { ...line, source: cited(line), explanation: [working, ...line.notes].join(' ') };
    }),
  }));
}
