import type { Locale } from '@/lib/i18n/locale';
import type { Worded } from '@/lib/i18n/message';
import { worded } from '@/lib/i18n/say';
import type { Line, QuotePeriod } from '@/lib/pricing/result';

type ExplainedPeriod = Omit<QuotePeriod, 'lines'> & { lines: (Worded<Line> & { explanation: string })[] };

/** Periods as the API gives them: each line also has its steps and notes as one text. */
export function explainedPeriods(locale: Locale, periods: QuotePeriod[]): ExplainedPeriod[] {
  return worded(locale, periods).map((period) => ({
    ...period,
    lines: period.lines.map((line) => {
      const working = `${line.steps.join(' ')}.`;
      return { ...line, explanation: [working, ...line.notes].join(' ') };
    }),
  }));
}
