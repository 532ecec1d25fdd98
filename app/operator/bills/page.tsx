import { getTranslations } from 'next-intl/server';
import { BillList } from '@/components/bills/bill-list';
import { BillingHeader } from '@/components/bills/billing-header';
import { titled } from '@/components/shell/titled';
import { LinkButton } from '@/components/ui/button';
import { listBills } from '@/lib/server/billing/list-bills';
import { privatePage } from '@/lib/server/http/private';

export const generateMetadata = titled('bills.runs.tabBills');

export default privatePage('staff', async ({ actor, query }) => {
  const t = await getTranslations('bills.runs');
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
