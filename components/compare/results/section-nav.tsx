import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Spinner } from '@/components/ui/progress';
import { useFormats } from '@/components/ui/use-formats';
import { eligibleOf, type ShownSummary } from './shown';

interface SectionNavProps {
  summary: ShownSummary;
  updating: boolean;
  hasReadings: boolean;
}

/** Stays at the top with the cheapest total, so that a change in the form shows wherever the page is scrolled to. */
export function SectionNav({ summary, updating, hasReadings }: SectionNavProps): ReactNode {
  const t = useTranslations('compare');
  const f = useFormats();
  const [best] = eligibleOf(summary);
  if (!best?.total) return null;
  const sections = [
    'rates',
    'advice',
    summary.periods.length > 1 && 'periods',
    summary.breakEvens.length > 0 && 'break-evens',
    hasReadings && 'read',
  ] as const;
  return (
    <div className="bg-canvas sticky top-0 z-10 -mx-1 -mt-3 mb-3 flex items-center justify-between gap-4 px-1 py-2 text-sm print:hidden">
      <nav aria-label={t('sections.label')} className="flex gap-1 overflow-x-auto">
        {sections.map(
          (id) =>
            id && (
              <a
                key={id}
                href={`#${id}`}
                className="text-muted hover:bg-sunken hover:text-ink shrink-0 rounded-lg px-3 py-1.5 font-medium -outline-offset-2"
              >
                {t(`sections.${id}`)}
              </a>
            ),
        )}
      </nav>
      <p aria-hidden className="flex shrink-0 items-center gap-2 pr-3 font-medium tabular-nums max-md:hidden">
        {updating && <Spinner />}
        {t('sections.best', { rate: best.rate, total: f.euros(best.total) })}
      </p>
    </div>
  );
}
