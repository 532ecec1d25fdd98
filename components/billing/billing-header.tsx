import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/ui/page-header';
import { LinkTabs } from '@/components/ui/tabs';

/** The top of staff's two lists. */
export function BillingHeader(): ReactNode {
  const t = useTranslations('billing.runs');
  const links = [
    { href: '/operator/runs', label: t('tabRuns') },
    { href: '/operator/bills', label: t('tabBills') },
  ];
  return (
    <>
      <PageHeader title={t('title')} description={t('description')} />
      <LinkTabs label={t('title')} links={links} />
    </>
  );
}
