import { Scale, Users } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { CustomerDialog } from '@/components/operator/customer-dialog';
import { CustomerTable, SearchedList } from '@/components/operator/lists';
import { NewPointForm } from '@/components/operator/point-forms';
import { titled } from '@/components/shell/titled';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { monthRange } from '@/lib/core/calendar';
import { offerOf } from '@/lib/server/compare/offer';
import { privatePage } from '@/lib/server/platform/http/private';
import { loadCustomer } from '@/lib/server/operator/customers';
import { listCustomers } from '@/lib/server/operator/list-network';
import { timelineOf } from '@/lib/server/decisions/published';
import { today } from '@/lib/server/platform/today';

const HERE = '/operator/points/new';

export const generateMetadata = titled('operator.points.new');

export default privatePage('staff', async ({ actor, query, locale }) => {
  const t = await getTranslations();
  const offers = (await timelineOf(actor.operatorId)).map((published) => offerOf(published, locale));
  const title = t('operator.points.new');
  const back = { href: '/operator/points', label: t('auth.nav.points') };
  if (offers.length === 0)
    return (
      <>
        <PageHeader title={title} back={back} />
        <Card>
          <EmptyState
            icon={<Scale />}
            title={t('operator.points.needsDecision')}
            action={<LinkButton href="/operator/decisions">{t('auth.nav.decisions')}</LinkButton>}
          >
            {t('operator.points.needsDecisionText')}
          </EmptyState>
        </Card>
      </>
    );

  if (query.customer) {
    const { id, name, address } = (await loadCustomer(actor, query.customer)).customer;
    return (
      <>
        <PageHeader
          title={title}
          description={t('operator.points.newFor', { name })}
          back={{ href: `/operator/customers/${id}`, label: name }}
        />
        <NewPointForm customerId={id} address={address} offers={offers} from={monthRange(today()).from} />
      </>
    );
  }

  const customers = await listCustomers(actor, query);
  const next = `${HERE}?customer=`;
  const empty = (
    <EmptyState icon={<Users />} title={t('operator.customers.none')}>
      {t('operator.points.customerFirst')}
    </EmptyState>
  );
  return (
    <>
      <PageHeader
        title={title}
        description={t('operator.points.whose')}
        back={back}
        actions={<CustomerDialog next={next} />}
      />
      <SearchedList base={HERE} label={t('operator.customers.search')} q={query.q} list={customers} empty={empty}>
        <CustomerTable rows={customers.rows} hrefStart={next} />
      </SearchedList>
    </>
  );
});
