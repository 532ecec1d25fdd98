import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TableFrame, Td, Th } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { Worded } from '@/lib/i18n/message';
import type { PriceGroup } from '@/lib/tariff/compare-versions';
import { signed, toneOf } from './signed';

/** The table that the regulator prints in a decision's reasons. */
export function PriceChanges({ groups }: { groups: Worded<PriceGroup>[] }): ReactNode {
  const t = useTranslations('decisions.editor');
  const f = useFormats();
  const figure = (value: string | undefined): string => (value === undefined ? '–' : f.printed(value));
  return (
    <TableFrame caption={t('compare.prices')}>
      <thead>
        <tr>
          <Th>{t('compare.price')}</Th>
          {(['old', 'new', 'euros', 'percent'] as const).map((column) => (
            <Th key={column} numeric>
              {t(`compare.${column}`)}
            </Th>
          ))}
        </tr>
      </thead>
      {groups.map(({ rates, rows }) => (
        <tbody key={rates.join()}>
          <tr className="bg-canvas">
            <th scope="rowgroup" colSpan={5} className="px-(--edge) py-2 text-left font-semibold">
              {rates.join(', ')}
            </th>
          </tr>
          {rows.map((row, index) => (
            <tr key={index} className="*:py-1.5">
              <Td className="min-w-44">
                {row.label} <span className="text-muted text-xs whitespace-nowrap">{t(`per.${row.per}`)}</span>
              </Td>
              <Td numeric>{figure(row.old)}</Td>
              <Td numeric className="font-medium">
                {figure(row.new)}
              </Td>
              <Td numeric className={toneOf(row.difference)}>
                {row.difference
                  ? signed(row.difference, f.printed(row.difference))
                  : t(row.new ? 'compare.added' : 'compare.dropped')}
              </Td>
              <Td numeric className={toneOf(row.difference)}>
                {row.percent && `${signed(row.percent, f.printed(row.percent))} %`}
              </Td>
            </tr>
          ))}
        </tbody>
      ))}
    </TableFrame>
  );
}
