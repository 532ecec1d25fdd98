import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { Table } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { MonthPeaks } from '@/lib/advice/result';
import { otherSavingsOf, peakTableOf, type ShownAdvice } from '@/lib/advice/shown';

export function OtherSavings({ advice, shiftField }: { advice: ShownAdvice; shiftField: ReactNode }): ReactNode {
  const t = useTranslations('advice.page');
  const f = useFormats();
  const savings = otherSavingsOf(advice);
  const { months, places } = peakTableOf(advice);
  if (savings.length === 0 && months.length === 0) return null;
  const columns = places.map((place) => ({
    header: t('peaks.place', { place }),
    cell: ({ quarters: { [place - 1]: quarter } }: MonthPeaks) =>
      quarter && (
        <div className="whitespace-nowrap">
          <p className="font-medium">{f.number(quarter.kw, 2)} kW</p>
          <p className="text-muted text-xs">{f.wallTime(quarter.at)}</p>
        </div>
      ),
  }));
  return (
    <Card title={t('savings.title')} description={savings.length > 0 && t('savings.text')}>
      <div className="-mb-3 divide-y">
        {savings.map(({ name, saving, text }) => (
          <div key={name} className="space-y-1 py-4 first:pt-0">
            <div className="flex items-baseline justify-between gap-4">
              <h3 className="text-sm font-semibold">{t(`savings.${name}`)}</h3>
              {saving && <p className="text-success text-lg font-semibold whitespace-nowrap">{f.euros(saving)}</p>}
            </div>
            <p className="text-muted max-w-2xl text-sm leading-6">{text}</p>
            {name === 'ntShift' && <div className="pt-2">{shiftField}</div>}
          </div>
        ))}
        {months.length > 0 && (
          <Disclosure title={t('peaks.title')} className="py-2">
            <p className="text-muted mb-2 max-w-2xl text-sm leading-6">{t('peaks.text')}</p>
            <Table caption={t('peaks.title')} rows={months} columns={columns} />
          </Disclosure>
        )}
      </div>
    </Card>
  );
}
