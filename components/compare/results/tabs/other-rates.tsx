import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { useFormats } from '@/components/ui/use-formats';
import type { Explain, ShownOption } from '../shown';
import { AmountButton } from '../table/amount-button';
import { focusTable } from '../table/focus-table';
import type { Columns } from '../table/use-columns';

interface OtherRatesProps {
  options: ShownOption[];
  columns: Columns;
  explain: Explain;
}

/** Conditional and ineligible rates, each with its reason. */
export function OtherRates({ options, columns, explain }: OtherRatesProps): ReactNode {
  const t = useTranslations('compare.rates');
  const table = useTranslations('compare.table');
  const f = useFormats();
  const show = (key: string): void => {
    columns.toggle(key);
    focusTable();
  };
  return (
    <Card id="apart" title={t('apart')} description={t('apartText')}>
      <ul className="-mb-3 text-sm">
        {options.map((option) => (
          <li key={option.key} className="break-inside-avoid border-t py-3">
            <div className="flex items-start justify-between gap-4">
              <div>
                <span className="flex flex-wrap items-center gap-x-2 gap-y-1 font-semibold">
                  {option.label}{' '}
                  <Badge tone={option.eligibility === 'conditional' ? 'warning' : 'neutral'}>
                    {t(option.lacksInput ? 'lacksInput' : option.eligibility)}
                  </Badge>{' '}
                  {option.current && <Badge>{t('current')}</Badge>}
                </span>
                <span className="text-muted mt-0.5 block text-xs">{option.name}</span>
              </div>
              {option.total && (
                <span className="text-muted relative whitespace-nowrap">
                  <AmountButton
                    text={f.euros(option.total)}
                    of={option.label}
                    onClick={() => explain({ column: option, row: 'charges' })}
                  />
                </span>
              )}
            </div>
            <div className="mt-1.5 flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
              <p className="flex-1 basis-64 leading-6">{option.reasons.join(' ')}</p>
              {option.total && !columns.shown.includes(option) && (
                <Button size="sm" icon={<Plus />} onClick={() => show(option.key)}>
                  {table('add')}
                </Button>
              )}
            </div>
          </li>
        ))}
      </ul>
    </Card>
  );
}
