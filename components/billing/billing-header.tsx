import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/ui/page-header';
import { LinkTabs } from '@/components/ui/tabs';
import { DELIVERY_PAGE, SUPPLY_PAGE } from './staff-links';

/** The top of staff's billing pages. */
export function BillingHeader(): ReactNode {
  const t = useTranslations('billing.runs');
  const invoice = useTranslations('billing.invoice');
  const links = [
    { href: '/operator/runs', label: t('tabRuns'), exact: true },
    { href: '/operator/bills', label: t('tabBills') },
    { href: DELIVERY_PAGE, label: invoice('delivery.title') },
    { href: SUPPLY_PAGE, label: invoice('supply.title') },
  ];
  return (
    <>
      <PageHeader title={t('title')} description={t('description')} />
      <LinkTabs label={t('title')} links={links} />
    </>
  );
}
