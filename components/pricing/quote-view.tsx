import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormats } from '@/components/ui/use-formats';
import type { Worded } from '@/lib/i18n/message';
import type { Line, QuotePeriod } from '@/lib/pricing/result';
import { TotalRow } from './amount-row';
import { LineExplanation } from './line-explanation';
import { periodName } from './period-name';

interface QuoteViewProps {
  periods: Worded<QuotePeriod>[];
  clauseHref?: (line: Worded<Line>) => string | undefined;
  /** More to show inside a line's explanation. */
  lineExtra?: (line: Worded<Line>) => ReactNode;
  isOpen?: (line: Worded<Line>) => boolean;
}

/** Billing periods line by line, each line opening into its explanation. */
export function QuoteView({ periods, clauseHref, lineExtra, isOpen }: QuoteViewProps): ReactNode {
  const t = useTranslations('common.quote');
  const f = useFormats();
  return (
    <div className="space-y-5">
      {periods.map((period) => (
        <div key={period.from} role="group" aria-label={periodName(f, period)} className="divide-y">
          {periods.length > 1 && (
            <p className="text-muted pb-2 text-xs font-medium tracking-wide uppercase">{periodName(f, period)}</p>
          )}
          {period.lines.map((line, index) => (
            <LineExplanation
              key={index}
              line={line}
              withDays={line.from !== period.from || line.to !== period.to}
              clauseHref={clauseHref?.(line)}
              open={isOpen?.(line)}
            >
              {lineExtra?.(line)}
            </LineExplanation>
          ))}
          <TotalRow label={t('periodTotal', { period: periodName(f, period) })} amount={f.euros(period.total)} />
        </div>
      ))}
    </div>
  );
}
