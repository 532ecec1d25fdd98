import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { Fragment, type ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { TableFrame, Td, Th } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { PowerFactorEvidence, TableRow } from '@/lib/explain/evidence';

/** The decision's table around the row that the measured tg φ falls into. */
export function PowerFactorTable({ tg, clause, rows }: PowerFactorEvidence): ReactNode {
  const t = useTranslations('support.evidence');
  const f = useFormats();
  const range = ({ above, upTo }: TableRow): string => {
    const limits = { above: f.printed(above ?? '0'), upTo: f.printed(upTo ?? '0') };
    return t(above && upTo ? 'between' : upTo ? 'upTo' : 'above', limits);
  };
  return (
    <div className="bg-surface overflow-clip rounded-xl border [--edge:1rem]">
      <p className="px-4 pt-3 text-sm font-semibold">{t('table', { clause })}</p>
      <TableFrame caption={t('table', { clause })}>
        <thead>
          <tr>
            <Th>tg φ</Th>
            <Th numeric>cos&nbsp;φ</Th>
            <Th numeric>{t('surcharge')}</Th>
          </tr>
        </thead>
        <tbody className="tabular-nums">
          {rows.map((row, index) => (
            <Fragment key={index}>
              {row.afterGap && (
                <tr aria-hidden>
                  <Td colSpan={3} className="text-muted py-0!">
                    ⋮
                  </Td>
                </tr>
              )}
              <tr
                aria-current={row.applies || undefined}
                className={clsx(row.applies ? 'bg-accent-soft font-semibold' : 'text-muted')}
              >
                <Td>
                  <span className="mr-2">{range(row)}</span>
                  {row.applies && <Badge tone="warning">{t('measured', { tg: f.printed(tg) })}</Badge>}
                </Td>
                <Td numeric>{`${row.upTo ? '' : '< '}${f.printed(row.cos)}`}</Td>
                <Td numeric>{row.percent === '0' ? t('free') : `${f.number(row.percent)} %`}</Td>
              </tr>
            </Fragment>
          ))}
        </tbody>
      </TableFrame>
    </div>
  );
}
