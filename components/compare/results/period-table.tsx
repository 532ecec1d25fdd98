import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { periodName } from '@/components/pricing/period-name';
import { Card } from '@/components/ui/card';
import { TableFrame, Td, Th } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import { monthOf } from '@/lib/core/calendar';
import { AmountButton } from './amount-button';
import { contendersOf, type Explain, type ShownSummary } from './shown';

const PINNED = 'sticky left-0 bg-surface whitespace-nowrap print:static';

export function PeriodTable({ summary, explain }: { summary: ShownSummary; explain: Explain }): ReactNode {
  const t = useTranslations('compare.periods');
  const total = useTranslations('common')('total');
  const f = useFormats();
  const options = contendersOf(summary);
  const { periods } = summary;
  if (periods.length < 2 || options.length === 0) return null;
  const title = t(periods.every(({ from, to }) => monthOf(from) === monthOf(to)) ? 'months' : 'periods');
  return (
    <Card flush id="periods" title={title} description={options.length > 1 && t('hint')}>
      <TableFrame caption={title}>
        <thead>
          <tr>
            <Th className={PINNED}>{t('period')}</Th>
            {options.map(({ key, label }) => (
              <Th key={key} numeric>
                {label}
              </Th>
            ))}
          </tr>
        </thead>
        <tbody>
          {periods.map((period, index) => {
            const lowest = Math.min(...options.map(({ periodTotals }) => Number(periodTotals[index])));
            return (
              <tr key={period.from}>
                <Th scope="row" className={clsx(PINNED, 'font-normal')}>
                  {periodName(f, period, 'short')}
                </Th>
                {options.map((option) => {
                  const amount = option.periodTotals[index];
                  return (
                    <Td
                      key={option.key}
                      numeric
                      className={clsx(options.length > 1 && Number(amount) === lowest && 'text-accent font-semibold')}
                    >
                      {amount && (
                        <AmountButton
                          amount={amount}
                          of={`${option.label}, ${periodName(f, period)}`}
                          onClick={() => explain(option, index)}
                        />
                      )}
                    </Td>
                  );
                })}
              </tr>
            );
          })}
        </tbody>
        <tfoot>
          <tr>
            <Th scope="row" className={PINNED}>
              {total}
            </Th>
            {options.map((option) => (
              <Td key={option.key} numeric>
                {option.total && (
                  <AmountButton
                    amount={option.total}
                    of={`${option.label}, ${total}`}
                    onClick={() => explain(option)}
                  />
                )}
              </Td>
            ))}
          </tr>
        </tfoot>
      </TableFrame>
    </Card>
  );
}
