import { Users } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { CustomerDialog } from '@/components/operator/customer-dialog';
import { CustomerTable, ImportButton, SearchedList } from '@/components/operator/lists';
import { titled } from '@/components/shell/titled';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { privatePage } from '@/lib/server/platform/http/private';
import { listCustomers } from '@/lib/server/operator/list-network';

export const generateMetadata = titled('auth.nav.customers');

export default privatePage('staff', async ({ actor, query }) => {
  const t = await getTranslations();
  const customers = await listCustomers(actor, query);
  const actions = (
    <>
      <ImportButton />
      <CustomerDialog />
    </>
  );
  const empty = (
    <EmptyState icon={<Users />} title={t('operator.customers.none')}>
      {t('operator.customers.noneText')}
    </EmptyState>
  );
  return (
    <>
      <PageHeader title={t('auth.nav.customers')} description={t('operator.customers.lead')} actions={actions} />
      <SearchedList
        base="/operator/customers"
        label={t('operator.customers.search')}
        q={query.q}
        list={customers}
        empty={empty}
      >
        <CustomerTable rows={customers.rows} />
      </SearchedList>
    </>
  );
});
