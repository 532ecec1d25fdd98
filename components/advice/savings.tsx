import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { DecimalField } from '@/components/ui/inputs';
import { Table } from '@/components/ui/table';
import type { Binding } from '@/components/ui/use-fields';
import { useFormats } from '@/components/ui/use-formats';
import type { MonthPeaks } from '@/lib/advice/result';
import { peakTableOf, type ShownAdvice } from '@/lib/advice/shown';

/** Every saving, largest first, and the quarter-hours to look at for more. */
export function Savings({ advice, shift }: { advice: ShownAdvice; shift: Binding<string> }): ReactNode {
  const t = useTranslations('advice.page');
  const f = useFormats();
  const { totalSaving, ntShift } = advice;
  // A list of the contract alone would only repeat the headline.
  const savings = advice.savings.some(({ name }) => name !== 'setUp') ? advice.savings : [];
  const { months, places } = peakTableOf(advice);
  if (savings.length === 0 && months.length === 0 && !ntShift) return null;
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
    <Card
      title={t(savings.length > 0 ? 'savings.title' : 'savings.more')}
      description={savings.length > 1 && t('savings.text')}
    >
      <div className="-mb-3 divide-y">
        {savings.map(({ name, amount, text }) => (
          <div key={name} className="space-y-1 py-4 first:pt-0">
            <div className="flex items-baseline justify-between gap-4">
              <h3 className="text-sm font-semibold">{t(`savings.${name}`)}</h3>
              <p className="text-success text-lg font-semibold whitespace-nowrap">{f.euros(amount, 0)}</p>
            </div>
            <p className="text-muted max-w-2xl text-sm leading-6">{text}</p>
          </div>
        ))}
        {savings.length > 1 && (
          <p className="flex items-baseline justify-between gap-4 py-4 font-semibold">
            {t('savings.total')}
            <span className="text-success text-lg whitespace-nowrap">{f.euros(totalSaving, 0)}</span>
          </p>
        )}
        {ntShift && (
          <div className={clsx('space-y-2 py-4 first:pt-0', !shift.value && 'print:hidden')}>
            <DecimalField
              label={t('field.shiftPercent')}
              hint={t('hint.shiftPercent')}
              unit="%"
              className="max-w-sm"
              {...shift}
            />
            {shift.value && savings.every(({ name }) => name !== 'ntShift') && (
              <p className="text-sm">{t('savings.noShift')}</p>
            )}
          </div>
        )}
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
