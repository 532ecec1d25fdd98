import { getTranslations } from 'next-intl/server';
import { BillList } from '@/components/billing/bill-list';
import { BillingHeader } from '@/components/billing/billing-header';
import { titled } from '@/components/shell/titled';
import { LinkButton } from '@/components/ui/button';
import { listBills } from '@/lib/server/billing/list-bills';
import { privatePage } from '@/lib/server/platform/http/private';

export const generateMetadata = titled('billing.runs.tabBills');

export default privatePage('staff', async ({ actor, query }) => {
  const t = await getTranslations('billing.runs');
  const { q, point: pointId, customer: customerId, page } = query;
  const bills = await listBills(actor, { q, pointId, customerId, page });
  const firstStep = <LinkButton href="/operator/runs">{t('new')}</LinkButton>;
  return (
    <>
      <BillingHeader />
      <BillList bills={bills} query={query} reader="operator" firstStep={firstStep} />
    </>
  );
});
