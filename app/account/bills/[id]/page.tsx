import { getTranslations } from 'next-intl/server';
import { BillHeader } from '@/components/bills/bill-header';
import { BillView } from '@/components/bills/bill-view';
import { titled } from '@/components/shell/titled';
import { loadBill } from '@/lib/server/billing/load-bill';
import { privatePage } from '@/lib/server/http/private';

const BASE = '/account/bills';

export const generateMetadata = titled('bills.kind.bill');

export default privatePage('customer', async ({ actor, params }) => {
  const t = await getTranslations('bills');
  const bill = await loadBill(actor, params.id);
  return (
    <>
      <BillHeader bill={bill} back={{ href: BASE, label: t('list.title') }} />
      <BillView bill={bill} base={BASE} />
    </>
  );
});
