import { useLocale, useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Table } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { FrozenBill } from '@/lib/billing/frozen';
import { signedEuros } from '@/lib/billing/presentation';

/** What a correcting bill changes, and why. */
export function CorrectionCard({ document, base }: { document: FrozenBill; base: string }): ReactNode {
  const t = useTranslations('bills');
  const f = useFormats();
  const { causes = [], amendments = [] } = document.words[useLocale()];
  const { corrects, totals, due, kind } = document;
  if (!corrects) return null;
  const rows = [
    ...amendments,
    { name: t('column.vat'), before: corrects.totals.vat, after: totals.vat, difference: due.vat },
  ];
  const title = t.rich(kind === 'cancellation' ? 'view.cancels' : 'view.corrects', {
    number: corrects.number,
    link: (text) => (
      <Link href={`${base}/${corrects.id}`} className="link">
        {text}
      </Link>
    ),
  });
  return (
    <Card flush title={title} description={t('view.because', { causes: f.list(causes) })}>
      <Table
        stack
        caption={t('view.amendments')}
        rows={rows}
        columns={[
          { header: t('column.item'), cell: ({ name }) => name, footer: t('column.gross') },
          {
            header: t('column.before'),
            numeric: true,
            cell: ({ before }) => f.euros(before),
            footer: f.euros(corrects.totals.gross),
          },
          {
            header: t('column.after'),
            numeric: true,
            cell: ({ after }) => f.euros(after),
            footer: f.euros(totals.gross),
          },
          {
            header: t('column.difference'),
            numeric: true,
            cell: ({ difference }) => signedEuros(f, difference),
            footer: signedEuros(f, due.gross),
          },
        ]}
      />
    </Card>
  );
}
