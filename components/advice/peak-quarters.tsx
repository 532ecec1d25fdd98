import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Disclosure } from '@/components/ui/disclosure';
import { Table } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { MonthPeaks } from '@/lib/advice/result';
import { peakTableOf, type ShownAdvice } from '@/lib/advice/shown';

/** Each month's highest quarter-hours, where the readings have them. */
export function PeakQuarters({ advice }: { advice: ShownAdvice }): ReactNode {
  const t = useTranslations('advice.page.peaks');
  const f = useFormats();
  const { months, places } = peakTableOf(advice);
  if (months.length === 0) return null;
  const columns = places.map((place) => ({
    header: t('place', { place }),
    cell: ({ quarters: { [place - 1]: quarter } }: MonthPeaks) =>
      quarter && (
        <div className="whitespace-nowrap">
          <p className="font-medium">{f.number(quarter.kw, 2)} kW</p>
          <p className="text-muted text-xs">{f.wallTime(quarter.at)}</p>
        </div>
      ),
  }));
  return (
    <Disclosure title={t('title')}>
      <p className="text-muted mb-2 max-w-2xl text-sm leading-6">{t('text')}</p>
      <Table caption={t('title')} rows={months} columns={columns} />
    </Disclosure>
  );
}
