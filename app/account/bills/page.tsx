import { getTranslations } from 'next-intl/server';
import { BillList } from '@/components/billing/bill-list';
import { titled } from '@/components/shell/titled';
import { LinkButton } from '@/components/ui/button';
import { PageHeader } from '@/components/ui/page-header';
import { listBills } from '@/lib/server/billing/list-bills';
import { privatePage } from '@/lib/server/platform/http/private';

export const generateMetadata = titled('billing.list.title');

export default privatePage('customer', async ({ actor, query }) => {
  const t = await getTranslations('billing.list');
  const bills = await listBills(actor, { q: query.q, pointId: query.point, page: query.page });
  const firstStep = <LinkButton href="/account/points">{t('toPoints')}</LinkButton>;
  return (
    <>
      <PageHeader title={t('title')} description={t('description')} />
      <BillList bills={bills} query={query} reader="account" firstStep={firstStep} />
    </>
  );
});
