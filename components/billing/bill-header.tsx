import { Download, FileCode } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { periodName } from '@/components/pricing/period-name';
import { LinkButton } from '@/components/ui/button';
import { PageHeader } from '@/components/ui/page-header';
import { useFormats } from '@/components/ui/use-formats';
import { whyNoUbl } from '@/lib/billing/particulars';
import type { IssuedBill } from '@/lib/server/billing/load-bill';

interface BillHeaderProps {
  bill: IssuedBill;
  back: { href: string; label: string };
  /** Buttons to go before the PDF's. */
  children?: ReactNode;
}

export function BillHeader({ bill: { id, number, document }, back, children }: BillHeaderProps): ReactNode {
  const t = useTranslations('billing');
  const f = useFormats();
  return (
    <PageHeader
      back={back}
      title={`${t(`kind.${document.kind}`)} ${number}`}
      description={`${document.point.name} · ${periodName(f, document)}`}
      actions={
        <>
          {children}
          {!whyNoUbl({ number, document }) && (
            <LinkButton download href={`/api/bills/${id}/ubl`} icon={<FileCode />}>
              {t('invoice.view.xml')}
            </LinkButton>
          )}
          <LinkButton download href={`/api/bills/${id}/pdf`} variant="primary" icon={<Download />}>
            {t('view.pdf')}
          </LinkButton>
        </>
      }
    />
  );
}
