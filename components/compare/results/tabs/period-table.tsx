import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { periodName } from '@/components/pricing/period-name';
import { Card } from '@/components/ui/card';
import { TableFrame, Td, Th } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import { monthOf, type DayRange } from '@/lib/core/calendar';
import type { Column, Explain } from '../shown';
import { AmountButton } from '../table/amount-button';

const STICKY = 'sticky left-0 z-1 bg-surface whitespace-nowrap print:static';

interface PeriodTableProps {
  periods: DayRange[];
  columns: Column[];
  explain: Explain;
}

/** The distribution charges of the table's columns, period by period. */
export function PeriodTable({ periods, columns, explain }: PeriodTableProps): ReactNode {
  const t = useTranslations('compare.periods');
  const scope = useTranslations('compare.rates')('scope');
  const total = useTranslations('common')('total');
  const f = useFormats();
  const title = t(periods.every(({ from, to }) => monthOf(from) === monthOf(to)) ? 'months' : 'periods');
  // The lowest amount is marked only where none of them could be low for what it leaves out.
  const marks = columns.length > 1 && new Set(columns.map(({ amounts }) => amounts.charges?.lacks.join())).size === 1;
  const cell = (column: Column, amount: string | null | undefined, period?: DayRange, lowest?: boolean): ReactNode => (
    <Td key={column.key} numeric className={clsx('relative', lowest && 'text-accent font-semibold')}>
      {amount ? (
        <AmountButton
          text={f.euros(amount)}
          of={`${column.label}, ${period ? periodName(f, period) : total}`}
          onClick={() => explain({ column, row: 'charges', from: period?.from })}
        />
      ) : (
        '–'
      )}
    </Td>
  );
  return (
    <Card flush id="periods" title={title} description={marks ? `${scope} ${t('hint')}` : scope}>
      <TableFrame
        caption={title}
        className={clsx('isolate', columns.length > 6 && 'print:text-[8px] print:[&_:is(td,th)]:px-1')}
      >
        <thead>
          <tr>
            <Th className={STICKY}>{t('period')}</Th>
            {columns.map(({ key, label }) => (
              <Th key={key} numeric>
                {label}
              </Th>
            ))}
          </tr>
        </thead>
        <tbody>
          {periods.map((period) => {
            // A pinned set-up with another metering is billed for other periods.
            const amounts = columns.map(
              (column) => column.periods.find(({ from, to }) => from === period.from && to === period.to)?.total,
            );
            const lowest = Math.min(...amounts.map((amount) => Number(amount ?? Infinity)));
            return (
              <tr key={period.from}>
                <Th scope="row" className={clsx(STICKY, 'font-normal')}>
                  {periodName(f, period, 'short')}
                </Th>
                {columns.map((column, index) =>
                  cell(column, amounts[index], period, marks && Number(amounts[index]) === lowest),
                )}
              </tr>
            );
          })}
        </tbody>
        <tfoot>
          <tr>
            <Th scope="row" className={STICKY}>
              {total}
            </Th>
            {columns.map((column) => cell(column, column.amounts.charges?.value))}
          </tr>
        </tfoot>
      </TableFrame>
    </Card>
  );
}
