import { useLocale, useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { TableFrame, Td, Th } from '@/components/ui/table';
import { useFormats } from '@/components/ui/use-formats';
import type { FrozenBill } from '@/lib/billing/frozen';
import { amendmentRows, reasonOf, signedEuros } from '@/lib/billing/presentation';
import { ChangedParticulars } from './changed-particulars';

/** What a correcting bill changes, and why. */
export function CorrectionCard({ document, base }: { document: FrozenBill; base: string }): ReactNode {
  const t = useTranslations();
  const f = useFormats();
  const locale = useLocale();
  const { corrects, kind, words } = document;
  if (!corrects) return null;
  const title = t.rich(kind === 'cancellation' ? 'billing.view.cancels' : 'billing.view.corrects', {
    number: corrects.number,
    link: (text) => (
      <Link href={`${base}/${corrects.id}`} className="link">
        {text}
      </Link>
    ),
  });
  const rows = amendmentRows(f, document, locale, t);
  return (
    <Card flush title={title} description={reasonOf(f, document, locale, t)}>
      <ChangedParticulars changes={words[locale].particulars ?? []} />
      {rows.length > 0 && (
        <TableFrame caption={t('billing.view.amendments')}>
          <thead>
            <tr>
              <Th>{t('billing.column.item')}</Th>
              <Th numeric className="max-sm:hidden">
                {t('billing.column.before')}
              </Th>
              <Th numeric>{t('billing.column.after')}</Th>
              <Th numeric>{t('billing.column.difference')}</Th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ name, before, after, difference, isTotal }, index) => (
              <tr key={index} className={isTotal ? 'font-semibold' : undefined}>
                <Td>{name}</Td>
                <Td numeric className="max-sm:hidden">
                  {f.euros(before)}
                </Td>
                <Td numeric>{f.euros(after)}</Td>
                <Td numeric>{signedEuros(f, difference)}</Td>
              </tr>
            ))}
          </tbody>
        </TableFrame>
      )}
    </Card>
  );
}
