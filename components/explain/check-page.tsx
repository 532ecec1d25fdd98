import { getLocale, getTranslations } from 'next-intl/server';
import type { ComponentProps, ReactNode } from 'react';
import { OWN_PRICES } from '@/components/own-prices/namespaces';
import { Messages } from '@/components/shell/messages';
import { PageHeader } from '@/components/ui/page-header';
import { offerOf } from '@/lib/server/compare/offer';
import { listPublished } from '@/lib/server/decisions/published';
import { today } from '@/lib/server/platform/today';
import { InvoiceCheck } from './invoice-check';

type CheckPageProps = Pick<ComponentProps<typeof InvoiceCheck>, 'points' | 'pointId' | 'guest'>;

export async function CheckPage(props: CheckPageProps): Promise<ReactNode> {
  const [t, locale] = await Promise.all([getTranslations('support.check'), getLocale()]);
  const offers = (await listPublished()).map((published) => offerOf(published, locale));
  return (
    <Messages namespaces={['support', 'compare', 'tariff', 'readings.upload', 'account', 'points', ...OWN_PRICES]}>
      <PageHeader title={t('title')} description={t('description')} />
      <InvoiceCheck key={props.pointId} offers={offers} today={today()} {...props} />
    </Messages>
  );
}
