import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { ValidityBadge } from '../../validity-badge';
import { Badge } from '@/components/ui/badge';
import { useFormats } from '@/components/ui/use-formats';
import { countDays, yearOf, yearRange, type Day, type DayRange } from '@/lib/core/calendar';
import type { ListedDecision } from '@/lib/server/decisions/list-decisions';
import { versionHref } from '../version-href';

const MOST_YEAR_LABELS = 6;
const ROW = 'grid grid-cols-1 items-center gap-x-6 gap-y-2 px-(--edge) py-3 md:grid-cols-2';

interface TimelineProps {
  decisions: ListedDecision[];
  gaps: DayRange[];
  today: Day;
}

/** Each decision's days in force on one scale, newest first, with the days that have none. */
export function Timeline({ decisions, gaps, today }: TimelineProps): ReactNode {
  const t = useTranslations('decisions.editor.list');
  const f = useFormats();
  const years = [today, ...decisions.flatMap(({ days }) => (days ? [days.from, days.to] : []))].map(yearOf);
  const [first, last] = [Math.min(...years), Math.max(...years)];
  const scale = { from: yearRange(first).from, to: yearRange(last).to };
  const share = (days: DayRange): string => `${(100 * countDays(days)) / countDays(scale)}%`;
  const left = (day: Day): string => share({ from: scale.from, to: day });
  const step = Math.ceil((last - first + 1) / MOST_YEAR_LABELS);
  const labelled = Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, index) => first + index * step);

  const bar = (days: DayRange | undefined, look: string): ReactNode => (
    <div aria-hidden className="bg-sunken relative h-2.5 overflow-x-clip rounded-full">
      {days && (
        <div
          className={clsx('absolute inset-y-0 min-w-1 rounded-full', look)}
          style={{ left: left(days.from), width: share(days) }}
        />
      )}
      <div className="bg-ink absolute -inset-y-1 w-px" style={{ left: left(today) }} />
    </div>
  );
  const period = ({ from, to }: DayRange): string => `${f.day(from)} – ${f.day(to)}`;
  const rows = [
    ...decisions.map((decision) => ({ decision, days: decision.days })),
    ...gaps.map((days) => ({ decision: undefined, days })),
  ].sort((a, b) => (b.days?.from ?? '').localeCompare(a.days?.from ?? ''));

  return (
    <>
      <div aria-hidden className={clsx(ROW, 'text-muted py-0! text-xs')}>
        <div className="relative h-6 md:col-start-2">
          {labelled.map((year) => (
            <span key={year} className="absolute border-l pl-1" style={{ left: left(yearRange(year).from) }}>
              {year}
            </span>
          ))}
        </div>
      </div>
      <ol className="divide-y border-t text-sm">
        {rows.map(({ decision, days }) => (
          <li key={decision?.number ?? days?.from} className={ROW}>
            <div>
              {decision ? (
                <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
                  <Link className="link" href={versionHref(decision.versionId)}>
                    {decision.number}
                  </Link>
                  {days && <ValidityBadge validFrom={days.from} validTo={days.to} today={today} />}
                  {decision.cancelled && <Badge tone="danger">{t('cancelled')}</Badge>}
                  {decision.hasProposal && <Badge tone="accent">{t('proposal')}</Badge>}
                </div>
              ) : (
                <p className="text-warning font-medium">{t('gap')}</p>
              )}
              <p className="text-muted mt-1 text-xs leading-5">
                {[
                  days ? period(days) : t('noDays'),
                  decision?.endedBy && t('endedBy', { number: decision.endedBy }),
                  decision?.deliveryUnknown && t('deliveryUnknown'),
                  decision && !decision.hasText && t('noText'),
                ]
                  .filter(Boolean)
                  .join(' · ')}
              </p>
            </div>
            {bar(days, !decision ? 'bg-warning/40' : days && days.to < today ? 'bg-line-strong' : 'bg-accent')}
          </li>
        ))}
      </ol>
    </>
  );
}
