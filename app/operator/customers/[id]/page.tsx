import { MapPin, Plus, Receipt } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { CustomerDialog } from '@/components/operator/customer-dialog';
import { DeleteButton } from '@/components/operator/delete-button';
import { CustomerAccess } from '@/components/operator/link-cards';
import { LogLink, PointTable } from '@/components/operator/lists';
import { titled } from '@/components/shell/titled';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { DescriptionList } from '@/components/ui/description-list';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { Pagination } from '@/components/ui/pagination';
import { privatePage } from '@/lib/server/platform/http/private';
import { loadCustomer } from '@/lib/server/operator/customers';
import { listPoints } from '@/lib/server/operator/list-network';
import { deleteCustomerAction } from '../actions';

export const generateMetadata = titled('operator.column.customer');

export default privatePage('staff', async ({ actor, params: { id }, query }) => {
  const t = await getTranslations();
  const view = await loadCustomer(actor, id);
  const details = view.customer;
  const { name } = details;
  const points = await listPoints(actor, { customerId: id, page: query.page });
  const bills = (
    <LinkButton href={`/operator/bills?customer=${id}`} icon={<Receipt />}>
      {t('auth.nav.bills')}
    </LinkButton>
  );
  const addPoint = (
    <LinkButton size="sm" href={`/operator/points/new?customer=${id}`} icon={<Plus />}>
      {t('operator.points.add')}
    </LinkButton>
  );
  return (
    <>
      <PageHeader title={name} back={{ href: '/operator/customers', label: t('auth.nav.customers') }} actions={bills} />
      <div className="space-y-6">
        <div className="grid gap-6 xl:grid-cols-2">
          <Card title={t('operator.customers.details')} actions={<CustomerDialog id={id} details={details} />}>
            <DescriptionList
              items={(['ico', 'taxId', 'vatId', 'address', 'email'] as const).map((key) => ({
                label: t(`operator.field.${key}`),
                value: details[key],
              }))}
            />
          </Card>
          <CustomerAccess {...view} />
        </div>
        <Card flush title={t('auth.nav.points')} actions={addPoint}>
          {points.rows.length > 0 ? (
            <PointTable rows={points.rows} />
          ) : (
            <EmptyState icon={<MapPin />} title={t('operator.points.none')}>
              {t('operator.customers.noPoints')}
            </EmptyState>
          )}
          <Pagination page={points.page} hasNext={points.hasNext} />
        </Card>
        <div className="flex flex-wrap justify-between gap-2">
          <LogLink id={id} />
          {view.points === 0 && <DeleteButton of="customers" id={id} name={name} action={deleteCustomerAction} />}
        </div>
      </div>
    </>
  );
});
