import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Table } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { Choice, ShownAdvice } from '@/lib/advice/shown';

export function RiskTable({ advice, choices }: { advice: ShownAdvice; choices: Choice[] }): ReactNode {
  const t = useTranslations('advice.page');
  const f = useFormats();
  const { current, best, marginPercent } = advice;
  const rows = [...choices, ...(current ? [{ ...current, name: 'current' } as const] : [])].map(
    ({ name, total, risk }) => ({ name, totals: [total, ...risk.map(({ total }) => total)] }),
  );
  const headers = [
    t('risk.measured'),
    ...best.risk.map(({ percent }) => t('risk.higher', { percent: f.number(percent) })),
  ];
  const cell = (total: string | undefined, column: number): ReactNode => {
    const lowest = Math.min(...rows.map(({ totals }) => Number(totals[column])));
    if (total === undefined) return '–';
    return Number(total) === lowest ? <strong className="text-success">{f.euros(total)}</strong> : f.euros(total);
  };
  return (
    <Table
      stack
      caption={t('risk.title')}
      rows={rows}
      columns={[
        {
          header: t('offer.label'),
          cell: ({ name }) => (
            <span className="font-medium">{t(`offer.${name}`, { percent: f.number(marginPercent) })}</span>
          ),
        },
        ...headers.map((header, column) => ({
          header,
          numeric: true,
          cell: ({ totals }: (typeof rows)[number]) => cell(totals[column], column),
        })),
      ]}
    />
  );
}
