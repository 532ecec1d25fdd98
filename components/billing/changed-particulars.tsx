import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TableFrame, Td, Th } from '@/components/ui/table';
import type { BillWords } from '@/lib/billing/frozen';

export function ChangedParticulars({ changes }: { changes: NonNullable<BillWords['particulars']> }): ReactNode {
  const t = useTranslations('billing');
  if (changes.length === 0) return null;
  return (
    <TableFrame caption={t('invoice.amend.caption')}>
      <thead>
        <tr>
          <Th>{t('invoice.amend.item')}</Th>
          <Th>{t('column.before')}</Th>
          <Th>{t('column.after')}</Th>
        </tr>
      </thead>
      <tbody>
        {changes.map(({ label, before, after }) => (
          <tr key={label}>
            <Td>{label}</Td>
            <Td className="text-muted">{before}</Td>
            <Td className="font-medium">{after}</Td>
          </tr>
        ))}
      </tbody>
    </TableFrame>
  );
}
